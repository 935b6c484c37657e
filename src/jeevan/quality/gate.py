"""Runs the checks through Great Expectations and writes its Data Docs."""

import os
import shutil
import threading
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path

import great_expectations as gx
import pandas as pd
from great_expectations.data_context import AbstractDataContext
from great_expectations.data_context.data_context.context_factory import project_manager
from great_expectations.data_context.types.base import ProgressBarsConfig
from great_expectations.expectations.metadata_types import FailureSeverity

from jeevan.base.home import DATA_DOCS
from jeevan.quality.checks import Check, suites
from jeevan.quality.findings import Failure, findings
from jeevan.quality.result_checks import result_checks

SEVERITIES = {
    "error": FailureSeverity.CRITICAL,
    "suspect": FailureSeverity.WARNING,
    "withheld": FailureSeverity.WARNING,
    "warning": FailureSeverity.INFO,
}
# Great Expectations has one current context for the whole process, and dbt has several threads.
_ONE_AT_A_TIME = threading.Lock()


def check_results(figures: pd.DataFrame, beside: Path, subject: str = "results") -> pd.DataFrame:
    """The subjects of one build share their Data Docs."""
    docs = beside.with_name(DATA_DOCS) / "results"
    return _run({subject: figures}, {subject: result_checks()}, docs, _results_context)


def run_gate(frames: Mapping[str, pd.DataFrame], beside: Path) -> pd.DataFrame:
    """Return one row per finding, and leave Data Docs beside the given database file."""
    return _run(frames, suites(), beside.with_name(DATA_DOCS), _new_context)


def _new_context(docs: Path) -> AbstractDataContext:
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    shutil.rmtree(docs, ignore_errors=True)
    docs.mkdir(parents=True)
    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    store = {"class_name": "TupleFilesystemStoreBackend", "base_directory": str(docs.absolute())}
    context.variables.data_docs_sites = {
        "local_site": {
            "class_name": "SiteBuilder",
            "store_backend": store,
            "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
        }
    }
    return context


_results_context = cache(_new_context)


def _run(
    frames: Mapping[str, pd.DataFrame],
    suites: Mapping[str, list[Check]],
    docs: Path,
    context_for: Callable[[Path], AbstractDataContext],
) -> pd.DataFrame:
    failures: list[Failure] = []
    with _ONE_AT_A_TIME:
        context = context_for(docs)
        project_manager.set_project(context)
        for name, checks in suites.items():
            if not frames[name].empty:
                failures += _validate(context, name, frames[name], checks)
        context.build_data_docs()
    return findings(failures)


def _validate(
    context: AbstractDataContext, name: str, frame: pd.DataFrame, checks: list[Check]
) -> list[Failure]:
    suite = gx.ExpectationSuite(name=name)
    for check in checks:
        claim = check.name.replace("_", " ").capitalize()
        check.expectation.meta = {"check": check.name}
        check.expectation.description = f"{claim} (otherwise: {check.severity})"
        check.expectation.severity = SEVERITIES[check.severity]
        suite.add_expectation(check.expectation)
    asset = context.data_sources.add_pandas(name).add_dataframe_asset(name)
    validation = gx.ValidationDefinition(
        name=name,
        data=asset.add_batch_definition_whole_dataframe(name),
        suite=context.suites.add(suite),
    )
    outcome = context.validation_definitions.add(validation).run(
        batch_parameters={"dataframe": frame}, result_format="COMPLETE"
    )

    results = {
        r.expectation_config.meta["check"]: r for r in outcome.results if r.expectation_config
    }
    failures = []
    for check in checks:
        result = results[check.name]
        rows = result.result.get("unexpected_index_list", [])
        if not result.success and not rows:
            # A check that could not run must not pass for one that found nothing.
            raise RuntimeError(f"The check {check.name} did not run: {result.exception_info}")
        failures += [Failure(check, row) for row in frame.loc[rows].to_dict("records")]
    return failures
