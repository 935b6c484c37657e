"""Reads what a user brings, checks it, and tries each piece of advice before giving it."""
