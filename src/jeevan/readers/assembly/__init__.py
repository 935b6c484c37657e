"""Parses and checks the cells that a layout found, and makes rows of them."""
