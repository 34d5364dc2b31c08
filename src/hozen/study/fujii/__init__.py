"""Fujii and Sekimura: maintenance planning by cost importance, on a synthetic system."""
