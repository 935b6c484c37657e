"""The Human Life-Table Database's pooled file."""

from jeevan.base.lookups import lookup
from jeevan.readers.formats.sheets import Row, Sheet
from jeevan.readers.options import OTHER_COUNTRIES, Options
from jeevan.readers.parsing.ages import OPEN, AgeGroup, parse_age
from jeevan.readers.parsing.cells import is_missing, squashed, text_of
from jeevan.readers.parsing.periods_and_people import Period, parse_code, parse_coded_sex
from jeevan.readers.plan import Block, Column, Key, Plan

TABLE = ["Country", "Region", "Residence", "Ethnicity", "SocDem", "Version", "Ref-ID", "TypeLT"]
NEEDED = [*TABLE, "Year1", "Year2", "Sex", "Age", "AgeInt", "q(x)", "e(x)", "e(x)Orig"]
RESIDENCES = {"0": "total", "S010": "urban", "S020": "rural"}
OPEN_WIDTH = 99
# HLD recalculates mx and ex its own way. qx and the original ex are the publisher's.
COLUMNS = {"qx": "q(x)", "ex": "e(x)Orig", "width": "AgeInt"}


def read_hld(sheet: Sheet, options: Options) -> Plan | None:
    header = sheet.row_with(map(squashed, NEEDED))
    if header is None:
        return None
    names = [squashed(cell) for cell in header]
    at = {name: names.index(squashed(name)) for name in NEEDED}
    sheet = sheet.keeping(
        header, at["Country"], lambda x: options.keeps_country(text_of(x), "IND"), OTHER_COUNTRIES
    )
    plan = Plan(
        sheet, "HLD life tables", per={"qx": 1}, tolerates_faults=True, states_both_years=True
    )
    regions = {row["code"]: row["area"] for row in lookup("hld_regions")}
    order: dict[Key, tuple[float, ...]] = {}
    found: list[tuple[Row, Key, AgeGroup | None]] = []
    for cells in plan.sheet.rows(after=header.number):
        row = _HldRow(sheet, cells, at)
        key = row.key(regions)
        if key not in order:
            # The later reference is the revision. Of one reference, the complete table is best.
            order[key] = (row.number("Ref-ID"), row.number("Version"), -row.number("TypeLT"))
        found.append(row.figures(key))
    found.sort(key=lambda each: order[each[1]])
    columns = {measure: Column(n, name) for n, (measure, name) in enumerate(COLUMNS.items())}
    plan.blocks = [Block.of(sheet, found, columns)] if found else []
    return plan


class _HldRow:
    def __init__(self, sheet: Sheet, row: Row, at: dict[str, int]) -> None:
        self.sheet = sheet
        self.row = row
        self.cells = {name: row.at(column) for name, column in at.items()}

    def text(self, name: str) -> str:
        """The files for single tables pad their codes with zeros."""
        text = text_of(self.cells[name]).upper().removesuffix(".0")
        return str(int(text)) if text.isdecimal() else text

    def number(self, name: str) -> float:
        return self.sheet.parse(parse_code, self.cells[name], self.row.number, name)

    def key(self, regions: dict[str, str]) -> Key:
        country, region, residence = map(self.text, ["Country", "Region", "Residence"])
        area = regions.get(region) if country == "IND" else None
        codes = {name: self.text(name) for name in ("Ethnicity", "SocDem")}
        codes["Residence"] = "0" if residence in RESIDENCES else residence
        groups = [f"{name} {code}" for name, code in codes.items() if code != "0"]
        return Key(
            area=area or (country if region == "0" else f"{country} region {region}"),
            sex=self.sheet.parse(parse_coded_sex, self.cells["Sex"], self.row.number, "Sex"),
            residence=RESIDENCES.get(residence, "total"),
            year=Period(int(self.number("Year1")), int(self.number("Year2"))),
            dimension="hld_group" if groups else "all",
            subgroup=", ".join(groups) or "all",
            version=", ".join(f"{name} {self.text(name)}" for name in TABLE[-3:]),
        )

    def figures(self, key: Key) -> tuple[Row, Key, AgeGroup]:
        age = self.sheet.parse(parse_age, self.cells["Age"], self.row.number, "Age")
        cells = {measure: self.cells[name] for measure, name in COLUMNS.items()}
        if self.number("AgeInt") >= OPEN_WIDTH:
            age = AgeGroup(age.start, OPEN)
            if is_missing(cells["ex"]):
                cells["ex"] = self.cells["e(x)"]
        return Row(self.row.number, list(cells.values())), key, age
