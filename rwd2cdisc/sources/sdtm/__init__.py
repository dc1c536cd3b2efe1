"""A trial's SDTM datasets as a source."""
