"""A `jeevan serve` of the tests' own, on loopback."""

import json
import os
import signal
import subprocess
import sys
from contextlib import contextmanager

import requests

from support import ROOT

AGES = ["0", "1-4", "5-14", "15-24", "25-34", "35-44", "45-54", "55-64", "65-69", "70+"]
# Made up, in the age groups of India's registers.
DEATHS = [600, 90, 120, 380, 620, 1000, 1500, 2100, 1200, 3900]
DISTRICT = "district,sex,year,age,deaths\n" + "".join(
    f"Indore,{sex},2023,{age},{deaths * share:.0f}\n"
    for sex, share in [("male", 1), ("female", 0.75)]
    for age, deaths in zip(AGES, DEATHS, strict=True)
)


class Server:
    def __init__(self, process, scratch):
        self.process, self.scratch = process, scratch
        self.url = process.stderr.readline().split()[-1]
        assert self.url.startswith("http://127.0.0.1:"), self.url + process.stderr.read()

    def request(self, method, path="", **options):
        with requests.Session() as session:
            session.trust_env = False
            return session.request(method, self.url + path, timeout=120, **options)

    def ask(self, job, content, name="mine.csv", files=(), **choices):
        """The last line of the answer."""
        files = {"data": (name, content), **dict(files)}
        answer = self.request("POST", f"jobs/{job}", files=files, data=choices)
        assert answer.status_code == 200, answer.text
        return json.loads(answer.text.splitlines()[-1])

    def left_behind(self):
        return [*self.scratch.rglob("*")]


@contextmanager
def serving(home, scratch, *command, **variables):
    """Its temporary files go in `scratch`, which is also its working folder."""
    scratch.mkdir(exist_ok=True)
    command = command or [sys.executable, "-m", "jeevan", "serve", "--port", "0"]
    settings = {"JEEVAN_HOME": str(home), "TMPDIR": str(scratch), "PYTHONPATH": str(ROOT / "src")}
    with subprocess.Popen(
        list(map(str, command)),
        env=os.environ | settings | variables,
        cwd=scratch,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            yield Server(process, scratch)
        finally:
            process.send_signal(signal.SIGTERM)
            assert "Traceback" not in process.communicate(timeout=30)[1]
