"""Life expectancy for districts, from their infant mortality."""
