"""The plugin that serves the imports to dbt."""

from types import SimpleNamespace

import pytest
from dbt_common.exceptions import DbtRuntimeError

from jeevan import __version__
from jeevan.warehouse.dbt_plugin import Plugin


def test_models_and_python_of_two_versions_are_refused():
    def load(version):
        return Plugin("jeevan", {}).load(
            SimpleNamespace(identifier="files", meta={"version": version})
        )

    assert "sha256" in load(__version__)
    with pytest.raises(
        DbtRuntimeError, match=f"version 0.0.1, and the Python package {__version__}"
    ):
        load("0.0.1")
