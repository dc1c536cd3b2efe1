"""The full list of each concept set, for the data dictionary and the audit trail."""

from rwd2cdisc.database import read_sql

CODE_LISTS = read_sql(__file__, "code_lists")
