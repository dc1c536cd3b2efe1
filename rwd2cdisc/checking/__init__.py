"""`rwd2cdisc check`: a study's mistakes and a preview of its rows, from a sample of each source."""
