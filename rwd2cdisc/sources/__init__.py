"""Readers that put source records, as received, into the raw layer."""
