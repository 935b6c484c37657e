import pytest

from browsing import square, write_boundaries
from support import ODD_NAMES, connect, jeevan


@pytest.fixture(scope="session")
def report(odd_names_home, tmp_path_factory):
    """Of a warehouse with a register of 30 districts, and with names that look like code."""
    folder = tmp_path_factory.mktemp("report")
    shapes = [square(90, "DHEMAJI"), square(91, "Kokrajhaar"), square(92, "Elsewhere")]
    shapes += [square(85, ODD_NAMES[0], "Bihar"), square(71, "Barmer", "Rajasthan")]
    boundaries = write_boundaries(folder / "map.json", *shapes, square(72, "Jalor", "Rajasthan"))
    arguments = ["--out", folder / "report.html", "--boundaries", boundaries]
    result = jeevan("report", *arguments, home=odd_names_home)
    assert "Kokrajhaar as Kokrajhar" in result.err
    assert "Elsewhere (Assam)" in result.err
    return folder / "report.html"


@pytest.fixture(scope="module")
def sql(odd_names_home):
    with connect(odd_names_home) as connection:
        yield lambda query: connection.sql(query).df()
