"""`rwd2cdisc init`: a study file for data that the user has not described yet."""
