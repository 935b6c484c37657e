"""Imports every reference file as it is."""

import pandas as pd

from support import ROOT, jeevan

ARRIAGA = "life_table_cases/preston_box3_4_arriaga_us_females"


def preston_tables(reference, folder):
    """US women in 1935 and 1995, with Lx from lx and ex as the case's note directs."""
    wide = pd.read_csv(reference / ARRIAGA / "input.csv")
    tables = pd.wide_to_long(wide, ["mx", "lx", "ex"], "age", "year", sep="_").reset_index()
    above = tables.lx * tables.ex
    tables["nLx"] = above - above.groupby(tables.year).shift(-1).fillna(0)
    tables.drop(columns="mx").assign(area="USA", sex="female").to_csv(
        folder / "us.csv", index=False
    )
    return folder / "us.csv"


def import_real_files(reference, hld, home):
    imports = {
        "workbook": [reference / "srs/workbook_with_life_tables_2011_15.xls"],
        "sheet": [reference / "srs/life_tables_2011_15_sheet.csv"],
        "tidy": [reference / "srs/life_tables_2011_15_tidy.csv"],
        "pages": [reference / "srs/pdf/srs_2019-23.pdf"],
        "insured": [ROOT / "tests/cases/insured_lives.csv"],
        "scenario": [ROOT / "tests/cases/own_scenario.csv"],
        "wpp": sorted(reference.glob("wpp2024/mx*")),
        "models": [reference / "model_life_tables/MLTlookup.csv"],
        "c13": [reference / "census/DDW-0000C-13.xls"],
        "c14": [reference / "census/DDW-0000C-14.xls"],
        "ahs": [reference / "ahs/Key_indicator_districtwise.csv"],
        "panama": [reference / "brass/panama_1976.csv", "--area", "Panama", "--year", "1976"],
        "hld": [hld],
        "births": [reference / "nfhs/zzbr.csv"],
        "counts": [
            reference / "nfhs/nfhs4_deaths_roster_tidy.csv",
            *("--year", "2015-16", "--exposure-years", "3"),
        ],
        "preston": [preston_tables(reference, home)],
    }
    for source, arguments in imports.items():
        result = jeevan("import", *arguments, "--source", source, home=home)
        assert result.status == 0, result.err
