"""A warehouse of Indian life expectancy. `jeevan.api` has the public functions."""

from jeevan import moved

moved.install()
