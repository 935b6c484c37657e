import pytest

from support import jeevan, write_csv


@pytest.fixture
def run(tmp_path):
    """A command, on a file of these rows or this text."""

    def command(rows, *flags, name="life-table", **options):
        path = tmp_path / "data.csv"
        path.write_text(rows) if isinstance(rows, str) else write_csv(path, rows)
        return jeevan(name, path, *flags, **options)

    return command
