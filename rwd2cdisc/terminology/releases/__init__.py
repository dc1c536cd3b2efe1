"""Readers of terminologies as their publishers release them. Each fills tables of the `terminology` schema."""
