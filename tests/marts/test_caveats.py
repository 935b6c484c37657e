"""Caveats are data: every one has a code, and its words decide nothing."""

import re

import duckdb
import pandas as pd
import pytest

from jeevan.base.macros import render
from support import ROOT, connect, jeevan, made_up_table, seed

CAVEATS = seed("lookups/caveats").set_index("code")


def with_caveats(warehouse):
    sql = "select table_name, column_name from duckdb_columns() where schema_name = 'marts'"
    return [(m, c) for m, c in warehouse.sql(sql).fetchall() if c.endswith("caveat")]


def test_the_code_uses_the_seeds_codes_and_no_others():
    folders = {"models": "*.sql", "macros": "*.sql", "src": "*.py"}
    paths = [path for folder, kind in folders.items() for path in (ROOT / folder).rglob(kind)]
    text = "".join(text for path in paths if "caveat" in (text := path.read_text()))
    named = re.findall(r"""\b(?:caveat|coded)\(\s*['"](\w+)['"]""", text)
    assert len(named) > 50 and set(named) <= set(CAVEATS.index)
    assert [code for code in CAVEATS.index if not re.search(f"""['"]{code}['"]""", text)] == []


@pytest.mark.parametrize("home", ["bundled_home", "odd_names_home"])
def test_every_caveat_is_the_words_of_its_codes(request, home):
    patterns = CAVEATS.text.map(lambda text: re.sub(r"\\\{\d\\\}", ".+?", re.escape(text)))
    with connect(request.getfixturevalue(home)) as warehouse:
        marts = with_caveats(warehouse)
        assert len(marts) > 25
        each = (f"select {column}, {column}_codes from marts.{mart}" for mart, column in marts)
        rows = warehouse.sql(f"{' union '.join(each)} order by 2").fetchall()
    for words, codes in rows:
        assert (words is None) == (codes is None), words
        if codes:
            # A gap between two tables may have one code twice, with each table's figures.
            own = [patterns[code] for code in codes.split(",")]
            again = f"(?: (?:{'|'.join(own)}))*?"
            assert re.fullmatch(" ".join(x + again for x in own), words), words


def test_warnings_come_first_and_nothing_is_said_twice():
    coded = "computed\nshock_in_period\t2020\n\ncomputed\nshock_in_period\t{1}'s\nMy own words."
    sql = render("{{ worded('(select $coded as caveat)', 'all') }}")
    ((words, codes, warnings),) = duckdb.execute(sql, {"coded": coded}).fetchall()
    shock = CAVEATS.text["shock_in_period"]
    assert warnings == f"{shock.format(2020)} {shock.format('{1}' + chr(39) + 's')} My own words."
    assert words == f"{warnings} {CAVEATS.text['computed']}"
    assert codes == "shock_in_period,computed"


def test_a_warning_is_the_exception(mart):
    forecasts = mart("forecasts").query("is_default and dimension == 'all'")
    assert forecasts.caveat.notna().all()
    # Seven states' outlooks must say that their registers give a shorter life.
    others = forecasts[~forecasts.caveat_codes.str.contains("register_gives_less")]
    assert others.caveat_warnings.notna().mean() < 0.1
    shown = mart("caveats").set_index("code")[CAVEATS.columns]
    pd.testing.assert_frame_equal(shown, CAVEATS.sort_index(), check_dtype=False)


def test_the_command_and_the_function_give_the_codes(life_table, tmp_path):
    rates = made_up_table()
    rates.loc[rates.age == 85, "mx"] = 0.01
    rates.to_csv(tmp_path / "rates.csv", index=False)
    for table in [life_table(rates), jeevan("life-table", tmp_path / "rates.csv").frame()]:
        last = table.iloc[-1]
        assert last.caveat_codes == "open_rate_too_low"
        assert last.caveat == last.caveat_warnings == CAVEATS.text["open_rate_too_low"]


def test_a_life_tables_own_words_are_the_seeds():
    """It has them in its SQL, so that another project needs no seed of ours."""
    sql = (ROOT / "macros/life_table/life_table_from.sql").read_text()
    codes = re.findall(r"caveat(?:\(|_if\('\w+', )'(\w+)'", sql)
    assert len(codes) == 4
    both = "select {{ life_table_caveat('$1') }}, {{ life_table_caveat('$1', true) }}"
    for code in codes:
        text, is_warning = CAVEATS.text[code], CAVEATS.severity[code] == "warning"
        [said] = duckdb.execute(render(both), [code]).fetchall()
        assert said == (text, text if is_warning else None)


def test_the_released_argument_inline_is_still_taken():
    sql = render("{{ worded('rows', 'caveat', inline=true) }}")
    given = duckdb.sql(f"with rows as (select 'extreme_rate' as caveat) from ({sql})").df()
    assert given.caveat.tolist() == [CAVEATS.text["extreme_rate"]]


def test_the_function_needs_no_table_of_its_database(bundled_home, tmp_path):
    (tmp_path / "copy.duckdb").write_bytes((bundled_home / "jeevan.duckdb").read_bytes())
    with duckdb.connect() as connection:
        connection.execute(f"attach '{tmp_path / 'copy.duckdb'}' as other (read_only)")
        connection.register("rates", made_up_table())
        assert len(connection.sql("from other.life_table('rates')").df()) == 19


@pytest.mark.slow
def test_rewording_every_caveat_changes_no_figure_and_no_choice(rebuilt_home, warehouse):
    worded = "caveat$|caveat_warnings"
    also_worded = {"caveats": ["text"], "forecast_populations": ["note"]}
    with connect(rebuilt_home) as other:
        tables = "select table_name from duckdb_tables() where schema_name = 'marts'"
        for (mart,) in warehouse.sql(tables).fetchall():
            before, after = (each.table(f"marts.{mart}").df() for each in (warehouse, other))
            words = [*after.filter(regex=worded), *also_worded.get(mart, [])]
            # A chart's summary quotes the caveats that are its reason for a gap.
            if mart == "chart_points":
                before, after = (each.drop(columns="summary") for each in (before, after))
            pd.testing.assert_frame_equal(after.drop(columns=words), before.drop(columns=words))
            for column in words:
                assert after[column].isna().equals(before[column].isna())
                assert (
                    after[column].dropna().astype(str).str.fullmatch(r"(Reworded \d+\. ?)+").all()
                )
