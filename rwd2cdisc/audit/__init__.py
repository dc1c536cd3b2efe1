"""The audit trail: its checks, its files and `trace`."""
