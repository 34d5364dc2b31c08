"""Provenance and the ledger."""
