"""What a cause's name says: all causes, a code of ICD-10, or one of GBD's nested causes."""

import re
from collections.abc import Collection
from functools import cache

from jeevan.base.lookups import lookup, name_key
from jeevan.readers.parsing.captions import ALL_CAUSES, CAUSES

CODE = r"([A-Z]\d\d)(?:\.?(\d{1,2}))?"
ICD = re.compile(rf"{CODE}(?: ?- ?([A-Z]?\d\d)(?:\.\d)?)?(?:[\s:(].*)?")
ALL_CODES = re.compile(r"a00[u-z]\d+|(?:all|total)deaths|grandtotal")
ILL_DEFINED = re.compile(r"illdefined|^symptoms|^(?:unknown|undetermined|notstated)(?:causes?)?$")
LIKE_A_CAUSE = re.compile(
    rf"(?i)\b(?:{CAUSES}|circulatory|infectio\w+|communicable|ncds?|cvd|external|perinatal|maternal"
    r"|digestive|diseases?|ill.defined|other causes)\b"
)
# The macro with_cause_sets keeps such a cause out of every sum.
UNPLACED = "Unplaced"


def is_all_causes(name: str) -> bool:
    return bool(ALL_CAUSES.fullmatch(name_key(name)) or ALL_CODES.fullmatch(name_key(name)))


def is_ill_defined(name: str) -> bool:
    return bool(ILL_DEFINED.search(name_key(name)))


def is_like_a_cause(name: str) -> bool:
    is_listed = name_key(name) in _gbd_parents() or bool(icd_span(name))
    return is_listed or bool(LIKE_A_CAUSE.search(name.replace("_", " ")))


def icd_span(name: str) -> tuple[str, str] | None:
    """The first and last codes that it covers, as texts that sort: I21 is from I21 to I21~."""
    if not (match := ICD.fullmatch(name.strip().upper())):
        return None
    first, detail, last = match[1], match[2] or "", match[3]
    return first + detail, (f"{first[0]}{last}"[-3:] if last else first + detail) + "~"


def icd_chapter(name: str) -> str | None:
    """For a code, a range within one chapter, or a chapter's numeral."""
    chapters = lookup("icd10_chapters")
    if not (span := icd_span(name)):
        numeral = name.upper().removeprefix("CHAPTER").strip()
        return next((row["cause"] for row in chapters if row["chapter"] == numeral), None)
    in_order = sorted(chapters, key=lambda row: row["first_code"], reverse=True)
    # By first code alone, as some countries' editions add codes at a chapter's end.
    own = {next((x["cause"] for x in in_order if x["first_code"] <= end), None) for end in span}
    return own.pop() if len(own) == 1 else None


def codes_inside_others(names: Collection[str]) -> set[str]:
    spans = {name: span for name in names if (span := icd_span(name))}
    return {
        name
        for name, (first, last) in spans.items()
        if any(a <= first and last <= b and (a, b) != (first, last) for a, b in spans.values())
    }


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
    touched = given | {parents.get(key) for key in given}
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
