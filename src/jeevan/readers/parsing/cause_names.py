"""What a cause's name says: all causes, a code of ICD-10, or one of GBD's nested causes."""

import re
from collections.abc import Collection, Sequence
from functools import cache

from jeevan.base.lookups import lookup, name_key
from jeevan.readers.parsing.captions import CAUSES
from jeevan.readers.parsing.cells import Cell, squashed
from jeevan.readers.parsing.periods_and_people import parse_name

ALL = "All causes"
ALL_CAUSES = re.compile(
    r"(?:grand|total)?(?:total|overall|all|sum)(?:of|for)?(?:all)?(?:causes?|deaths)?"
    r"(?:ofdeath|mortality|combined|total)?"
)
CODES = re.compile(r"\b([A-Z]\d\d)(?:\.?(\d)\d?)?\*?(?: ?(?:-|to) ?\*?([A-Z]?\d\d)(?:\.(\d))?)?\b")
OF_WHICH = re.compile(
    r"(?i)^\W*(?:of wh(?:ich|om)|o/w|thereof|incl\.|including|davon|dont)[\s:,-]+"
)
THE_REST = re.compile(r"(?i)other|\brest\b|remain|\belse|residual|misc|natural|unclass|unspec")
ILL_DEFINED = re.compile(r"illdefined|^symptoms|^(?:unknown|undetermined|notstated)(?:causes?)?$")
LIKE_A_CAUSE = re.compile(
    rf"(?i)\b(?:{CAUSES}|circulatory|infectio\w+|communicable|ncds?|cvd|external|perinatal|maternal"
    r"|digestive|diseases?|tumou?rs?|ill.defined|other causes)\b"
)
# The macro with_cause_sets keeps such a cause out of every sum.
UNPLACED = "Unplaced"


def parse_cause(cell: Cell) -> str:
    """Without the marks that CDC WONDER puts before some labels and codes."""
    return parse_name(cell).lstrip("#*")


@cache
def is_all_causes(name: str) -> bool:
    """By its words, in any script and less its codes, or by a range that covers every chapter."""
    words = squashed(
        re.sub(r"\W*\(.*\)|^[^A-Za-z]+/|/[^A-Za-z]+$", "", CODES.sub("", name)).strip()
    )
    return bool(ALL_CAUSES.fullmatch(words) or re.search(r"A00\W+[U-Z]\d\d", name))


def is_of_which(name: str) -> bool:
    return bool(OF_WHICH.match(name))


def parents_by_depth(names: Sequence[str], depths: Sequence[int]) -> dict[str, str]:
    """Each is a part of the nearest above it that is less deep."""
    above: dict[int, str] = {}
    found: dict[str, str] = {}
    for name, depth in zip(names, depths, strict=True):
        above = {n: other for n, other in above.items() if n < depth}
        if above:
            found.setdefault(name, above[max(above)])
        above[depth] = name
    return found


def is_ill_defined(name: str) -> bool:
    return bool(ILL_DEFINED.search(name_key(name)))


def is_like_a_cause(name: str) -> bool:
    is_listed = name_key(name) in _gbd_parents() or bool(codes_in(name))
    return is_listed or bool(LIKE_A_CAUSE.search(name.replace("_", " ")))


@cache
def codes_in(label: str) -> frozenset[str]:
    """The codes of four characters that it covers. In a phrase, B12 alone may be a vitamin."""
    label, *excepted = re.split(r"(?i)\bexc(?:l\w*|ept)\b\W*", label, maxsplit=1)
    found: set[int] = set()
    for match in CODES.finditer(label):
        first, detail, last, end = match.groups()
        if last or label[: match.start()].rstrip("* ")[-1:] in "([,;:":
            last, end = (f"{first[0]}{last}"[-3:], end) if last else (first, detail)
            low, high = (1000 * ord(x[0]) + 10 * int(x[1:]) for x in (first, last))
            found.update(range(low + int(detail or 0), high + int(end or 9) + 1))
    codes = frozenset(f"{chr(n // 1000)}{n % 1000:03}" for n in found)
    return codes.difference(*map(codes_in, excepted))


def is_a_code(name: str) -> bool:
    """A code or a range, perhaps with its name after it."""
    match = CODES.match(name.upper())
    return bool(match and name[match.end() :][:1] in " :(")


@cache
def icd_chapter(name: str) -> str | None:
    """For a code, a range within one chapter, or a chapter's numeral."""
    chapters = sorted(lookup("icd10_chapters"), key=lambda row: row["first_code"], reverse=True)
    if not (is_a_code(name) and (codes := codes_in(name.upper()))):
        numeral = name.upper().removeprefix("CHAPTER").strip()
        return next((row["cause"] for row in chapters if row["chapter"] == numeral), None)
    # By where a chapter's first ten codes begin, as some countries' editions add codes at its ends.
    ends = min(codes), max(codes)
    own = {next(x["cause"] for x in chapters if x["first_code"][:2] <= end) for end in ends}
    return own.pop() if len(own) == 1 else None


def gbd_nesting(names: Collection[str], is_export: bool) -> dict[str, str]:
    """Each cause that lies inside another of these. Outside GBD's own export, a name could mean
    something else, so they must all be GBD's."""
    parents, given = _gbd_parents(), {name_key(name): name for name in names}
    is_known = [key in parents for key in given]
    if not (all(is_known) or (is_export and any(is_known))):
        return {}
    found = {}
    for key, name in given.items():
        parent = parents.get(key)
        while parent and parent not in given:
            parent = parents[parent]
        if parent != "":
            found[name] = given[parent] if parent else UNPLACED
    return found


def gbd_lacking(names: Collection[str]) -> list[str]:
    """GBD's groups of the second level that these causes neither hold nor lie in, if there are
    enough to show that they are not all deaths. Its exports omit a group that nobody dies of."""
    parents, given = _gbd_parents(), set(map(name_key, names))
    if any(map(is_all_causes, names)) or not given & parents.keys():
        return []
    touched = set(given)
    while above := {parents.get(key, "") for key in touched} - touched:
        touched |= above
    lacking = [
        row["cause"]
        for row in lookup("gbd_causes")
        if (top := name_key(row["part_of"])) and not parents[top]
        if top not in given and name_key(row["cause"]) not in touched
    ]
    return lacking if len(lacking) > 2 else []


@cache
def _gbd_parents() -> dict[str, str]:
    return {name_key(row["cause"]): name_key(row["part_of"]) for row in lookup("gbd_causes")}
