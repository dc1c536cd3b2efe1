"""Propensity scores, weights and hazard ratios, which show what the handling of the data does to a finding."""
