"""Failure rates for the year ahead, from the records of a plant. Not a public interface."""
