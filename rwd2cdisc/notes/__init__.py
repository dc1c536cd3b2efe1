"""Mentions of terms in clinical notes, in English and Traditional Chinese."""

from rwd2cdisc.notes.mentions import Mention, find_mentions

__all__ = ["Mention", "find_mentions"]
