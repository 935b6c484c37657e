"""Life tables, trends, forecasts and districts, from tables to tables."""
