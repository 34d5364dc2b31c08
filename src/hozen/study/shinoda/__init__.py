"""Shinoda (2009): a growing failure rate, updated by inspections, and the risk it implies."""
