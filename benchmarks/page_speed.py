"""`jeevan serve` on loopback, beside the command for the same file. The register is made up."""

import json
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import requests

from measure import JEEVAN, ROOT, cost_of, seconds_for

CASES = ROOT / "tests/cases"
USUAL = {
    "life-table": (ROOT / "examples/kerala_rates.csv", ["life-table"]),
    "register": (CASES / "registers/register_ten_year_groups.csv", ["life-table", "--registered"]),
    "causes": (CASES / "causes/causes_of_which.csv", ["causes"]),
    "forecast": (ROOT / "examples/kerala_rates.csv", ["forecast", "--to", "2040"]),
}


def ask(url: str, job: str, path: Path) -> None:
    """As the page does: how it was read, and then the job, with its workbook."""
    with requests.Session() as session:
        session.trust_env = False
        for step in ("read", job):
            answer = session.post(f"{url}jobs/{step}", files={"data": path.read_bytes()})
    assert "workbook" in json.loads(answer.text.splitlines()[-1])


def compare(url: str, home: Path) -> None:
    (series := home / "series.csv").write_text(
        "year,imr\n" + "".join(f"{2005 + n},{58 * 0.95**n + n % 2 / 3}\n" for n in range(20))
    )
    for job, (path, command) in (USUAL | {"joinpoint": (series, ["joinpoint"])}).items():
        ours = seconds_for(partial(ask, url, job, path))
        theirs = cost_of([*JEEVAN, command[0], path, *command[1:]], home).seconds
        print(f"{job}: {ours:.1f} s, {ours / theirs:.1f} times the command")
    one = partial(ask, url, "life-table", USUAL["life-table"][0])
    with ThreadPoolExecutor(10) as pool:
        seconds = seconds_for(lambda: list(pool.map(lambda _: one(), range(10))), runs=1)
    print(f"Ten people at once: {seconds:.1f} s, {seconds / seconds_for(one):.1f} times one")


def main() -> None:
    """Build first, or set JEEVAN_HOME, for the time to include the states' figures."""
    command = [*JEEVAN, "serve", "--port", "0"]
    with (
        tempfile.TemporaryDirectory() as scratch,
        subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server,
    ):
        try:
            compare(server.stderr.readline().split()[-1], Path(scratch))
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
