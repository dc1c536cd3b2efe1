"""The pages that people read in a browser: report.html and those of `rwd2cdisc serve`."""
