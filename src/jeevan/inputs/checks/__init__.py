"""Checks the figures that a plan gave, and refuses the tables that cannot be used."""
