"""A cell's text, freed of what editors and web pages leave in it."""

import re
import unicodedata
from datetime import date
from decimal import Decimal

Cell = str | float | date

MISSING = {
    *("", "-", "--", "---", ".", "..", "...", "....", "na", "n/a", "n.a", "n.a.", "#n/a", "nan"),
    "null",
}
TOTAL_ELSEWHERE = re.compile(
    "कुल(?: योग)?|(?:महा)?योग|एकूण|মোট|કુલ|ਕੁੱਲ|ମୋଟ"
    "|மொத்தம்|మొత్తం|ಒಟ್ಟು|ആകെ|(?:ins)?gesamt|totale|totaal|ensemble"
)
COLOUR_CODES = re.compile(r"\x1b\[[0-9;]*m")
INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\u200b\u2060\ufeff]")
DASHES = re.compile("[\u2010-\u2015\u2212]")
SUPERSCRIPTS = re.compile("[\u00aa\u00b2\u00b3\u00b9\u1d43-\u1d61\u2070-\u207f]+")
FOOTNOTE = re.compile(r"(?<=\S)\s*(?:[*#@$^\u2020\u2021\u00a7]+|\[\w{1,2}\]|\([a-z]\))$")


def clean(value: object) -> Cell:
    if value is None:
        return ""
    if isinstance(value, date):
        return value
    if isinstance(value, int | float | Decimal) and not isinstance(value, bool):
        return float(value)
    text = str(value)
    if not (text.isascii() and text.isprintable()):
        # Normalising would turn a raised footnote 1 into a digit of the number.
        text = SUPERSCRIPTS.sub("*", INVISIBLE.sub("", COLOUR_CODES.sub("", text)))
        text = DASHES.sub("-", unicodedata.normalize("NFKC", text))
        text = re.sub(r"\d", lambda digit: str(int(digit[0])), text)
    return " ".join(text.split())


def text_of(cell: Cell) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return str(cell)


def without_footnote(cell: Cell) -> str:
    return FOOTNOTE.sub("", text_of(cell))


def is_missing(cell: Cell) -> bool:
    return cell != cell or (isinstance(cell, str) and cell.lower() in MISSING)


def words(cell: Cell) -> list[str]:
    """The lower-case words and numbers of a heading: "Rate (per 1,000)" has rate, per, 1000."""
    text = re.sub(r"(?<=\d),(?=\d)", "", text_of(cell).lower())
    return ["total"] if TOTAL_ELSEWHERE.fullmatch(text) else re.findall(r"[^\W\d_]+|\d+", text)


def squashed(cell: Cell) -> str:
    return "".join(words(cell))
