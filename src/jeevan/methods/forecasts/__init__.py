"""Forecasts for a table of many populations. The methods are in `jeevan.stats`."""
