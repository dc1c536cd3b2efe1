"""Databases as sources: each is copied in one transaction, and then read like files."""
