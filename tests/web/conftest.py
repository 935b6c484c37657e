import sys

import pytest

from serving_the_page import serving


@pytest.fixture(scope="session")
def server(bundled_home, tmp_path_factory):
    command = [sys.executable, "-m", "jeevan", "serve", "--port", 0, "--allow-host", "Proxy.test"]
    with serving(bundled_home, tmp_path_factory.mktemp("scratch"), *command) as running:
        yield running
