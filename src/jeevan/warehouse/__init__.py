"""Building the database with dbt, its history, and queries on it."""
