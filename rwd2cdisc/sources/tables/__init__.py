"""Tables of any shape: the intake of files, and the profiles that map them to the intermediary model."""
