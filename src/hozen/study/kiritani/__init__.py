"""Kiritani (2011): risk-based maintenance of rocket ground equipment."""
