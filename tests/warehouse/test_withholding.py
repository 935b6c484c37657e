"""What `import` accepts, builds. If a stored source fails all the same, the rest is built."""

import numpy as np
import pandas as pd
import pytest

from jeevan.base.errors import JeevanError
from jeevan.imports.store import Store
from jeevan.warehouse import attempt
from made_up_registers import in_wide_groups, register
from support import ROOT, build, jeevan, last_run, made_up_table

SPOILT = ROOT / "tests/cases/spoilt_registers"


def imported(home, name, rows, *flags):
    rows.to_csv(path := home / "rows.csv", index=False)
    return jeevan("import", path, "--source", name, *flags, home=home).status == 0


def odd_register(random):
    """Of any size, with slips of unit in some districts' deaths or people, and gaps."""
    sizes = np.exp(random.uniform(np.log(200), np.log(5e6), random.integers(1, 5)))
    rows = register(random, random.choice(["Bihar", "Kerala"]), sizes, random.uniform(0.2, 1.3))[0]
    for column in ("deaths", "exposure"):
        is_slipped = (rows.district == "Made up 0") | (random.random() < 0.3)
        rows[column] *= np.where(is_slipped, random.choice([1, 1, 1, 0, 0.001, 0.1, 10, 1000]), 1)
    rows.loc[random.random(len(rows)) < random.choice([0, 0.3]), "deaths"] = 0
    return in_wide_groups(rows) if random.random() < 0.5 else rows


def odd_rates(random):
    """Series with wild levels, jumps and zeros."""
    level, jump = np.exp(random.uniform(-2.5, 2.5)), random.choice([0.02, 0.5])
    rows = pd.concat(
        made_up_table(level=level * np.exp(random.normal(0, jump)), area="Goa", year=year)
        for year in range(2022 - random.integers(1, 12), 2022)
    )
    return rows.assign(mx=rows.mx.mask(random.random(len(rows)) < random.choice([0, 0.1]), 0))


@pytest.mark.slow
def test_whatever_is_imported_builds_and_what_was_stored_unchecked_is_withheld(home):
    random, accepted = np.random.default_rng(35), []
    for n in range(24):
        flags = [["--registered"], ["--smooth"], [], []][n % 4]
        rows = odd_rates(random) if n % 4 == 3 else odd_register(random)
        accepted.append(imported(home, f"odd_{n}", rows, *flags, "--skip-bad-tables"))
    assert 12 <= sum(accepted) < 24
    no_deaths = pd.read_csv(SPOILT / "registered_district_no_deaths.csv")
    assert imported(home, "mp", no_deaths, "--registered")
    build(home)
    assert last_run(home)["makings"]["withheld"] == {}
    findings = "select source, area, detail from marts.data_quality where expectation = "
    found = jeevan("query", f"{findings} 'registered_deaths_are_credible'", home=home).frame()
    assert set(found.query("source == 'mp_calibrated'").area) == {"Agar Malwa (Madhya Pradesh)"}

    store = Store(home)
    rows = store.rows_of("mp").drop(columns="source").assign(place=None, adjustment=pd.NA)
    rows = rows.astype({"adjustment": "string"}).assign(deaths=-rows.deaths)
    store.save("negative", rows, store.manifest("mp"))
    said = build(home).out
    assert "'negative' is withheld from every mart" in said and "is negative" in said
    found = jeevan("query", f"{findings} 'source_passes_every_check'", home=home).frame()
    assert found.source.tolist() == ["negative"]
    sources = jeevan("query", "select distinct source from marts.life_tables", home=home).frame()
    assert "mp_calibrated" in set(sources.source) and "negative" not in set(sources.source)


@pytest.fixture
def failing(monkeypatch, without_dbt):
    """dbt fails on any import whose name starts with `bad`. Returns each run's imports."""
    succeed, runs = attempt.run_dbt_build, []

    def run(aside, logs, variables, plan):
        runs.append(sorted({*plan.imports} - {*plan.absent}))
        if any(name.startswith("bad") for name in runs[-1]):
            (failure := JeevanError("Failure in a test.")).steps = ["a_test"]
            return failure
        return succeed(aside)

    monkeypatch.setattr(attempt, "run_dbt_build", run)
    return runs


def test_the_imports_at_fault_are_found_among_many_and_not_tried_again(home, failing):
    names = ["a", "b", "bad_1", "bad_2", "c", "d", "e"]
    for name in names:
        assert imported(home, name, made_up_table(area="Goa", year=2019))
    for _ in range(2):
        failing.clear()
        result = jeevan("build", home=home)
        assert result.status == 0 and "'bad_2' is withheld from every mart" in result.out
        assert list(last_run(home)["makings"]["withheld"]) == ["bad_1", "bad_2"]
        assert list(last_run(home)["makings"]["imports"]) == ["a", "b", "c", "d", "e"]
    assert failing == [[]]
    assert jeevan("sources", "--remove", "bad_1", home=home).status == 0
    assert imported(home, "bad_2", made_up_table(area="Goa", year=2018))
    jeevan("build", home=home)
    assert ["bad_2"] in failing and list(last_run(home)["makings"]["withheld"]) == ["bad_2"]


def test_a_failure_that_is_no_imports_stops_the_build(home, is_intact, monkeypatch):
    (failure := JeevanError("Failure in a test.")).steps = ["a_test"]
    monkeypatch.setattr(attempt, "run_dbt_build", lambda *_: failure)
    assert imported(home, "sound", made_up_table(area="Goa", year=2019))
    assert "Failure in a test" in jeevan("build", home=home).refusal(1)
    assert is_intact()
