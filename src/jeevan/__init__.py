"""A warehouse of Indian life expectancy. `jeevan.api` has the public functions."""

from jeevan import moved

__version__ = "0.3.0"

moved.install()
