"""CDISC terminology, value mappings and units."""
