"""Keeps earlier releases' module paths working. Each old path gives the new module itself."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, SourceFileLoader
from importlib.util import find_spec
from types import CodeType, ModuleType
from typing import NamedTuple

# Within the package: the old path, and the new.
MOVED = {
    "build": "warehouse.build",
    "dbt_main": "warehouse.dbt_main",
    "dbt_plugin": "warehouse.dbt_plugin",
    "dbt_process": "warehouse.dbt_process",
    "districts": "methods.districts",
    "districts.command": "methods.districts.estimates",
    "districts.equations": "methods.districts.equations",
    "districts.slopes": "methods.districts.slopes",
    "errors": "base.errors",
    "export": "serving.export",
    "flags": "commands.flags",
    "forecasts": "methods.forecasts",
    "forecasts.command": "methods.forecasts.life_tables",
    "forecasts.fits": "methods.forecasts.fits",
    "forecasts.histories": "methods.forecasts.histories",
    "forecasts.rates": "methods.forecasts.rates",
    "history": "warehouse.history",
    "home": "base.home",
    "importing": "imports.importer",
    "importing_records": "imports.survey_importer",
    "inputs.checks.cause_totals": "inputs.checks.cause_shares",
    "joinpoint": "methods.series_trends",
    "life_table": "methods.life_tables",
    "lock": "base.lock",
    "lookups": "base.lookups",
    "macros": "base.macros",
    "marts": "warehouse.marts",
    "movement": "warehouse.movement",
    "output": "base.wording",
    "postgres_url": "serving.postgres_url",
    "project": "warehouse.project",
    "publish": "serving.postgres",
    "query": "warehouse.query",
    "readers.ages": "readers.parsing.ages",
    "readers.archives": "readers.formats.archives",
    "readers.assembly.age_tables": "inputs.checks.age_tables",
    "readers.assembly.child_tables": "inputs.checks.child_tables",
    "readers.assembly.death_counts": "inputs.checks.death_counts",
    "readers.assembly.life_table_faults": "inputs.checks.life_table_faults",
    "readers.assembly.oldest_ages": "inputs.checks.oldest_ages",
    "readers.assembly.slipped_columns": "inputs.checks.slipped_columns",
    "readers.by_age": "inputs.checks.age_tables",
    "readers.by_district": "inputs.checks.child_tables",
    "readers.cells": "readers.parsing.cells",
    "readers.census": "readers.layouts.census",
    "readers.children": "readers.layouts.children_born",
    "readers.columns": "readers.layouts.one_heading_row",
    "readers.counts": "inputs.checks.death_counts",
    "readers.crosshead": "readers.layouts.cross_table_headings",
    "readers.crosstab": "readers.layouts.cross_table",
    "readers.districts": "readers.layouts.district_mortality",
    "readers.entries": "readers.plan",
    "readers.faults": "inputs.checks.life_table_faults",
    "readers.files": "inputs.files",
    "readers.groups": "readers.assembly.age_groups",
    "readers.headings": "readers.parsing.column_headings",
    "readers.hld": "readers.layouts.hld",
    "readers.keys": "readers.assembly.missing_keys",
    "readers.labels": "readers.parsing.periods_and_people",
    "readers.limits": "readers.formats.size_limits",
    "readers.numbers": "readers.parsing.numbers",
    "readers.parquet": "readers.formats.parquet",
    "readers.sheets": "readers.formats.sheets",
    "readers.srs": "readers.layouts.srs",
    "readers.text": "readers.formats.delimited_text",
    "readers.tidy": "readers.layouts.tidy",
    "readers.titles": "readers.layouts.table_titles",
    "readers.values": "readers.assembly.executor",
    "readers.workbooks": "readers.formats.workbooks",
    "readers.wpp": "readers.layouts.wpp",
    "report.command": "report.writer",
    "small_states": "methods.small_states",
    "sources": "imports.catalogue",
    "store": "imports.store",
    "summary": "warehouse.summary",
    "trends": "methods.trends",
}


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != "jeevan" or old not in MOVED:
            return None
        new = find_spec(f"jeevan.{MOVED[old]}")
        assert new is not None
        return ModuleSpec(name, _Alias(new), origin=new.origin)  # type: ignore[arg-type]


class _Alias(NamedTuple):
    """The loader of one old path."""

    new: ModuleSpec

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        # An import returns whatever it then finds under its name.
        sys.modules[module.__name__] = import_module(self.new.name)

    def get_code(self, name: str) -> CodeType | None:
        """For `python -m`, which runs a module without importing it."""
        assert isinstance(self.new.loader, SourceFileLoader)
        return self.new.loader.get_code(self.new.name)


def install() -> None:
    # First, since an old package's path leads the usual finder to the new files.
    sys.meta_path.insert(0, _Finder())
