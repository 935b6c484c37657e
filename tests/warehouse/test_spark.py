"""The same made-up person records through Spark, in local mode, and through DuckDB."""

import json
import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import duckdb
import numpy as np
import pytest
from numpy.testing import assert_allclose

import made_up_surveys as made_up
from support import ROOT, build_up_to, connect, jeevan, missing

pytestmark = pytest.mark.slow

KEY = ["area", "sex", "residence", "dimension", "subgroup", "year_from", "year_to", "age"]
MEASURES = ["mx", "ax", "qx", "lx", "dx", "person_years", "person_years_above", "ex"]
LOCAL_MODE = (
    "--master local[2] --conf spark.ui.enabled=false --conf spark.sql.shuffle.partitions=2 "
    # On so few records, planning takes longer than running.
    "--conf spark.sql.constraintPropagation.enabled=false --conf spark.sql.adaptive.enabled=false "
    "--driver-java-options '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' pyspark-shell"
)
FEW_REPLICATES = {"replicates": 10}


def run_on_spark(folder, records):
    variables = {"spark_records": str(records), "spark_whole": "India"} | FEW_REPLICATES
    return subprocess.run(
        [
            *(Path(sys.executable).with_name("dbt"), "build", "--target", "spark"),
            *("--project-dir", ROOT, "--profiles-dir", ROOT / "profiles"),
            *("--target-path", folder / "target", "--log-path", folder / "logs"),
            *("--vars", json.dumps(variables)),
        ],
        cwd=folder,
        env=os.environ | {"SPARK_LOCAL_IP": "127.0.0.1", "PYSPARK_SUBMIT_ARGS": LOCAL_MODE},
        capture_output=True,
        text=True,
        timeout=900,
    )


@pytest.fixture(scope="module")
def records(tmp_path_factory):
    """Households with unknown codes and wrong units, and births, as an import stores them."""
    if not (find_spec("pyspark") and find_spec("dbt.adapters.spark")):
        missing("The spark extra is not installed: run `make spark`.")
    if not (shutil.which("java") or os.environ.get("JAVA_HOME")):
        missing("Spark needs Java 17 or later.")
    folder = tmp_path_factory.mktemp("records")
    random = np.random.default_rng(1)
    homes = made_up.households(random, 10_000, [5, 17], 2015, unevenness=0.3)
    flaws = made_up.Flaws(0.05, 0.02, 0.1, 0.03, unknown_caste=0.1, years_as_months=0.2)
    files = [
        made_up.write_stata(folder / "hr.dta", made_up.household_recode(random, homes, 4, flaws)),
        made_up.write_stata(folder / "br.dta", made_up.birth_recode(random, homes)),
    ]
    assert jeevan("import", *files, "--source", "made_up", home=folder).status == 0
    (stored,) = (folder / "imports/records").iterdir()
    return stored.rename(folder / "records.parquet")


@pytest.fixture(scope="module")
def results(records, tmp_path_factory):
    folder = tmp_path_factory.mktemp("spark")
    run = run_on_spark(folder, records)
    assert run.returncode == 0, run.stdout[-5000:]
    return lambda table: sorted(folder.glob(f"spark-warehouse/results.db/{table}/*.parquet"))


@pytest.fixture(scope="module")
def on_spark(results):
    return duckdb.read_parquet(list(map(str, results("record_life_tables")))).df().set_index(KEY)


@pytest.fixture(scope="module")
def on_duckdb(records, results, tmp_path_factory):
    home = tmp_path_factory.mktemp("home")
    for source, files in {"records": [records], "counts": results("record_counts")}.items():
        result = jeevan("import", *files, "--source", source, home=home)
        assert result.status == 0, result.err
        assert "--exposure-years" not in result.out
    build_up_to("life_tables", home, "--vars", json.dumps(FEW_REPLICATES))
    with connect(home) as connection:
        return connection.sql("from marts.life_tables").df().set_index(["source", *KEY])


def assert_same(ours, theirs, columns):
    ours, theirs = ours.sort_index(), theirs.sort_index()
    assert ours.index.tolist() == theirs.index.tolist()
    assert_allclose(ours[columns], theirs[columns], rtol=1e-9, equal_nan=False)


def test_both_engines_give_the_same_life_tables_and_limits(on_spark, on_duckdb):
    assert set(on_spark.limits_from) == {"clusters"}
    assert {"all", "caste", "caste x wealth", "region"} <= set(on_spark.index.unique("dimension"))
    assert_same(on_duckdb.loc["records"], on_spark, [*MEASURES, "ex_lower", "ex_upper"])


def test_sparks_counts_import_and_give_its_life_tables(on_spark, on_duckdb):
    assert_same(on_duckdb.loc["counts"], on_spark, MEASURES)


def test_an_unusable_record_stops_the_run_with_the_cause(records, tmp_path):
    spoilt = duckdb.sql(f"select * replace (-1.0 as weight) from '{records}' limit 3")
    spoilt.to_parquet(str(tmp_path / "spoilt.parquet"))
    run = run_on_spark(tmp_path, tmp_path / "spoilt.parquet")
    assert run.returncode == 1
    assert "3 unusable records: weight must be from 0" in run.stdout
    assert not list(tmp_path.glob("spark-warehouse/*/record_life_tables"))
