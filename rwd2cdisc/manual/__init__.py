"""The manual: its pages in the terminal, and those that are made from the source."""
