"""Each function on a DataFrame gives what its command gives on the file."""

import io
import json
import signal
import warnings
from concurrent.futures import ThreadPoolExecutor

import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

from jeevan import api
from jeevan.imports.store import Store
from support import LABELS, jeevan, made_up_table, seed

RATES = pd.concat(
    made_up_table(level=level - year / 70, area=area, year=2005 + year)
    for area, level in {"Goa": 1, "Bihar": 1.7}.items()
    for year in range(9)
)
COUNTS = pd.DataFrame({"Age": LABELS, "population": 5000})
COUNTS["deaths"] = (5000 * made_up_table().mx).round().astype("Int64")
E0 = seed("srs/srs_life_expectancy_states").query("area in ('Bihar', 'Kerala')")
DISTRICTS = pd.DataFrame({"state": "Assam", "district": ["One", "Two"], "imr": [40, 55.5]})


@pytest.fixture(autouse=True)
def _is_silent(capfd):
    yield
    assert capfd.readouterr() == ("", "")


def flags(options):
    return [
        part for name, value in options.items() for part in (f"--{name}".replace("_", "-"), value)
    ]


def as_printed(frame):
    """Through CSV, as a command's result comes."""
    return pd.read_csv(io.StringIO(frame.to_csv(index=False)))


@pytest.mark.parametrize(
    ("name", "frame", "options"),
    [
        ("life_table", RATES, {}),
        ("life_table", COUNTS, {"method": "chiang", "sex": "female", "year": 2019}),
        ("forecast", RATES, {"to": 2020}),
        ("forecast", RATES.query("area == 'Goa'").drop(columns="area"), {"to": 2015}),
        ("forecast", RATES, {"to": 2020, "method": "lee-carter", "shock_years": 2008}),
        ("joinpoint", E0, {"x": "year_to", "y": "e0", "by": "area", "max_joinpoints": 2}),
        ("districts", DISTRICTS, {"year": "2011-15"}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
@pytest.mark.filterwarnings("ignore::jeevan.api.JeevanWarning")
def test_a_frame_gives_what_the_command_gives(request, tmp_path, monkeypatch, name, frame, options):
    if name == "districts":
        monkeypatch.setenv("JEEVAN_HOME", str(request.getfixturevalue("bundled_home")))
    frame.to_csv(tmp_path / "data.csv", index=False)
    printed = jeevan(name.replace("_", "-"), tmp_path / "data.csv", *flags(options)).frame()
    before = frame.copy()
    for data in (frame, str(tmp_path / "data.csv")):
        assert_frame_equal(as_printed(getattr(api, name)(data, **options)), printed)
    assert len(printed) > 1
    assert_frame_equal(frame, before)


def test_query(bundled_home, monkeypatch):
    monkeypatch.setenv("JEEVAN_HOME", str(bundled_home))
    sql = "from marts.best_estimates where is_latest"
    assert_frame_equal(as_printed(api.query(sql)), jeevan("query", sql).frame())
    with pytest.raises(api.JeevanError, match="read-only"):
        api.query("drop table marts.areas")


def test_a_frame_is_stored_as_its_file_is(tmp_path, monkeypatch):
    monkeypatch.setenv("JEEVAN_HOME", str(tmp_path / "home"))
    RATES.to_csv(tmp_path / "data.csv", index=False)
    assert jeevan("import", tmp_path / "data.csv", "--source", "file").status == 0
    listed = api.import_files(RATES, source="frame")
    assert listed[["source", "areas", "rows"]].to_numpy().tolist() == [["frame", 2, len(RATES)]]
    assert "Stored as source 'frame'" in listed.attrs["notes"][-1]
    stored = Store(tmp_path / "home").rows("mortality").drop(columns="file").groupby("source")
    assert_frame_equal(*(rows.drop(columns="source").reset_index(drop=True) for _, rows in stored))


def test_build_gives_the_commands_summary_on_any_thread(without_dbt, tmp_path, monkeypatch):
    monkeypatch.setenv("JEEVAN_HOME", str(tmp_path))
    handler = signal.getsignal(signal.SIGTERM)
    # Only the main thread may install a signal handler.
    with ThreadPoolExecutor() as threads:
        run = threads.submit(api.build, vars={"smoothing_years": 5}).result()
    assert signal.getsignal(signal.SIGTERM) is handler
    assert run == json.loads((tmp_path / "last_run.json").read_text())
    assert (run["status"], run["vars"]) == ("ok", {"smoothing_years": 5})


def test_an_index_and_levels_of_headings_are_read():
    expected = api.life_table(made_up_table()).ex.tolist()
    assert api.life_table(made_up_table().set_index("age")).ex.tolist() == expected
    per_1000 = (1000 * made_up_table().mx).set_axis(pd.Index(LABELS, name="Age"))
    both = {("Rural", "Male"): 2 * per_1000, ("Total", "Total"): per_1000}
    tables = api.life_table(pd.DataFrame(both))
    assert tables.query("residence == 'total'").ex.tolist() == pytest.approx(expected)


def test_what_could_mislead_is_a_warning_and_the_rest_a_note():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert "data: tidy counts, 1 table in 19 rows." in api.life_table(COUNTS).attrs["notes"]
    with_total = pd.concat([COUNTS, pd.DataFrame([["All ages", 95000, 900]], columns=list(COUNTS))])
    with pytest.warns(api.JeevanWarning, match="Left out 1 row") as caught:
        api.life_table(with_total)
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: api.life_table("nowhere.csv"), "nowhere.csv: No such file"),
        (lambda: api.life_table(made_up_table().assign(mx=-1)), "data, row 2, column mx"),
        (lambda: api.life_table(pd.DataFrame()), "empty"),
        (lambda: api.life_table([1, 2]), "a path or a pandas DataFrame, .* not list"),
        (lambda: api.life_table(RATES, method="chang"), "not one of greville, chiang"),
        (lambda: api.life_table(RATES, arae="Goa"), "no option 'arae'"),
        (lambda: api.life_table(RATES, sex="both of them"), "sex"),
        (lambda: api.forecast(RATES, to="soon"), "to: 'soon' is not a whole number"),
        (lambda: api.joinpoint(E0, x="year", y="e0"), "no column 'year'"),
        (lambda: api.joinpoint(E0, x="year_to", y="e0", overlap=0), "overlap"),
        (lambda: api.districts(DISTRICTS, year=2016), "no warehouse"),
        (lambda: api.import_files([], source="mine"), "nothing to import"),
        (lambda: api.import_files(RATES, source="srs"), "bundled source"),
        (lambda: api.build(vars={"smoothing_year": 3}), "no var 'smoothing_year'"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_raises_our_error(call, message):
    with pytest.raises(api.JeevanError, match=message):
        call()
