"""The library behind the rwd2cdisc command. It imports no Dagster."""

import os

from rwd2cdisc.moved import keep_old_names

__version__ = "0.1.0"

# DuckDB's allocator reads this as it is loaded. By default it returns freed memory to the system at once, and taking it
# back for the next query is a twentieth of a large run.
_ARENAS = 1 + (os.cpu_count() or 1) // 4
os.environ.setdefault("DUCKDB_JE_MALLOC_CONF", f"dirty_decay_ms:10000,oversize_threshold:0,narenas:{_ARENAS}")
keep_old_names()
