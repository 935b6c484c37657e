"""The names that options take, for the flags and the API alike."""

from jeevan.base.lookups import lookup

LIFE_TABLE_METHODS = ["greville", "chiang", "mortpak"]
SELECTIONS = ["permutation", "bic", "bic3", "wbic"]
FORECAST_METHODS = [row["method"] for row in lookup("forecast_methods")]
FAMILIES = ["west", "north", "south", "east"]
DECIMAL_MARKS = ["point", "comma"]
SHOCK_YEARS = (2020, 2021)
MEASURES = ("mx", "qx", "lx", "imr")
COMPLETENESS_AGES = (25, 55)
INTEREST = 0.07
CAUSE_VALUES = ("counts", "rates", "shares")
EXPORT_FORMATS = ["parquet", "csv", "xlsx"]
