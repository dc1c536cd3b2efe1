"""Checks of a package against the standards and against itself."""
