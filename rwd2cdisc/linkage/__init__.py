"""Evidence beyond `link_on` that people of two sources are one. The models decide what follows from it."""
