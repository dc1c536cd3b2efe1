"""Writers of the submission package."""
