"""The rows of a small made-up file in each layout. None of these figures is real."""

from support import ABRIDGED, LABELS, made_up_rates

SEXES = {"Total": 1.0, "Male": 1.1, "Female": 0.9}
RESIDENCES = {"Total": 1.0, "Rural": 1.25, "Urban": 0.75}
SRS_LABELS = ["0-1", "1-5", *(f"{age}-{age + 5}" for age in range(5, 80, 5)), "80+85", "85+"]


def per_1000(level):
    return (1000 * made_up_rates(level=level)).round(2).tolist()


def printed_table(level):
    """qx, lx, Lx and ex at each age, with deaths in the middle of each group."""
    mx = made_up_rates(level=level).tolist()
    rows, lx = [], 100_000.0
    for age, after, m in zip(ABRIDGED, ABRIDGED[1:], mx, strict=False):
        n = after - age
        qx = n * m / (1 + n * m / 2)
        rows.append([qx, lx, n * lx * (1 - qx / 2)])
        lx *= 1 - qx
    rows.append([1.0, lx, lx / mx[-1]])
    return [[*row, sum(later[2] for later in rows[i:]) / row[1]] for i, row in enumerate(rows)]


def srs_rates(
    title="Table 8: Age-specific death rates by sex and residence, Orissa, 2019", level=1
):
    columns = [per_1000(level * r * s) for r in RESIDENCES.values() for s in SEXES.values()]
    labels = ["Below 1", *LABELS[1:]]
    rows = [[label, *values] for label, *values in zip(labels, *columns, strict=True)]
    return [
        [title],
        [],
        ["Age-group", "Total", "", "", "Rural", "", "", "Urban", "", ""],
        ["", *list(SEXES) * 3],
        *rows[:2],
        ["0-4", *[9.9] * 9],
        *rows[2:],
        ["All ages", *[6.6] * 9],
        ["Note: made up, India, 2021"],
    ]


def srs_sheet(levels):
    """The last area's urban women are blank, as rural Delhi's are in the real sheet."""
    rows = []
    for area, level in levels.items():
        rows += [[*[""] * 14, f"{area}, 2011-15"], []]
        rows.append(["Age-Interval", *(cell for sex in SEXES for cell in [sex, "", "", "", ""])])
        rows.append(["x to xx+n", *["nqx", "lx", "nLx", "ex", ""] * 3])
        for residence, r in RESIDENCES.items():
            tables = [printed_table(level * r * s) for s in SEXES.values()]
            for table in tables:
                table[-1][0] = "   ..."
            if area == list(levels)[-1] and residence == "Urban":
                tables[-1] = [[""] * 4] * len(ABRIDGED)
            rows += [[], [residence]]
            for label, *values in zip(SRS_LABELS, *tables, strict=True):
                rows.append([label, *(cell for four in values for cell in [*four, ""])])
    return rows


HLD_HEADINGS = [
    *("Country", "Region", "Residence", "Ethnicity", "SocDem", "Version", "Ref-ID", "Year1"),
    *("Year2", "TypeLT", "Sex", "Age", "AgeInt", "m(x)", "q(x)", "l(x)", "d(x)", "L(x)", "T(x)"),
    *("e(x)", "e(x)Orig"),
]


def hld_table(level, region=0, year=2011, reference="10.1", country="IND", ex_level=None):
    key = [country, region, 0, 0, 0, 1, reference, year, year + 4, 4, 2]
    widths = [1, 4, *[5] * 16, 99]
    ex = [row[3] for row in printed_table(ex_level or level)]
    return [
        [*key, age, width, 0, row[0], 0, 0, 0, 0, 1.5, e]
        for age, width, row, e in zip(ABRIDGED, widths, printed_table(level), ex, strict=True)
    ]


def wpp():
    periods = {"2010-2015": 1.0, "2015-2020": 0.9, "2020-2025": 0.8}
    columns = [made_up_rates(level=level).tolist() for level in periods.values()]
    ages = [*ABRIDGED[:-1], "85+"]
    return [
        ["country_code", "country", "age", *periods],
        *(
            [code, country, *row]
            for code, country in [(356, "India"), (524, "Nepal")]
            for row in zip(ages, *columns, strict=True)
        ),
    ]


def model_tables():
    return [
        ["type", "sex", "age", "e0", "mx"],
        *(
            ["Made_Up", code, age, level, mx]
            for code in (1.0, 2.0)
            for level in (60.0, 62.5)
            for age, mx in zip(ABRIDGED, made_up_rates(level=120 / level).tolist(), strict=True)
        ),
    ]


def census(sizes):
    """C-14, with someone's workings beside it. Each cell of a state holds its size."""
    ages = ["All ages", *(f"{age}-{age + 4}" for age in range(0, 80, 5)), "80+", "Age not stated"]
    return [
        ["", "", "", "", "C-14 POPULATION IN FIVE YEAR AGE-GROUP BY RESIDENCE AND SEX"],
        ["Table", "State", "Distt.", "Area Name", "Age-group"]
        + [cell for residence in RESIDENCES for cell in (residence, "", "")],
        ["Name", "Code", "Code"],
        [*[""] * 5, *["Persons", "Males", "Females"] * 3],
        [*[""] * 4, *range(1, 11)],
        [*[""] * 15, "Age Group", "Persons"],
        *(
            ["C4114", "01", "000", f"State - {state} (01)", age, *[size] * 9, "", "5-9", 103.4]
            for state, size in sizes.items()
            for age in ages
        ),
    ]


def ahs_indicators():
    cells = [f"{r}_{s}" for r in RESIDENCES for s in ("Person", "Male", "Female")]
    return [
        ["State_Name", "State_District_Name", "AA_Households_Total"]
        + [f"YY_Infant_Mortality_Rate_Imr_{cell}" for cell in cells]
        + [f"YY_Under_Five_Mortality_Rate_U5MR_{cell}" for cell in cells]
        + [f"ZZ_Infant_Mortality_Rate_Total_{end}_Limit" for end in ("Lower", "Upper")],
        [
            "Orissa",
            "Madeupur",
            100,
            *range(50, 56),
            *["NA"] * 3,
            *range(70, 76),
            *["NA"] * 3,
            45,
            55,
        ],
        ["Bihar", "Madeupur", 100, *range(40, 49), *range(60, 68), 30, 35, 45],
    ]
