"""Finds the table in a sheet, and names its columns. One module per kind of table."""
