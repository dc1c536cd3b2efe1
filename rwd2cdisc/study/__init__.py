"""The study file: its typed model, its loader and the tables that carry it to dbt."""
