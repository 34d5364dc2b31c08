"""Okada (1968): the reliability of a system under imperfect repair."""
