import shutil

import pytest


@pytest.fixture
def home(tmp_path, bundled_home):
    """A copy of the bundled warehouse."""
    return shutil.copytree(bundled_home, tmp_path / "home")


@pytest.fixture
def is_intact(home):
    before = (home / "jeevan.duckdb").read_bytes()
    return lambda: (home / "jeevan.duckdb").read_bytes() == before
