"""A Superset on loopback, which keeps its own charts and users in a folder between runs."""

import io
import json
import os
import re
import secrets
import shutil
import subprocess
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import chain, count
from pathlib import Path
from typing import Any

import requests
import yaml

from local_postgres import free_port

BUNDLE = Path(__file__).with_name("bundle")
SETTINGS = Path(__file__).resolve().with_name("superset_config.py")
SET_UP = SETTINGS.with_name("superset_set_up.py")
USER = "admin"
# Ours alone, so that the person can change their own password.
LOADER = "jeevan-loader"
PORT = 8088
START_SECONDS = 180


class Superset:
    def __init__(self, programs: Path, folder: Path) -> None:
        """`programs` is the bin folder of Superset's own environment."""
        self.programs, self.folder = programs.absolute(), folder.resolve()
        self.log = self.folder / "superset.log"
        self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        saved = self.folder / "secrets.json"
        self._saved: dict[str, Any] = (
            json.loads(saved.read_text() or "{}") if saved.exists() else {}
        )
        made = {name: secrets.token_hex(12) for name in ("password", "loader")}
        self._save(**{"key": secrets.token_urlsafe(42), **made, "port": PORT} | self._saved)
        self.password: str = self._saved["password"]
        self.url = ""
        self._session = requests.Session()
        # Never through a proxy.
        self._session.trust_env = False

    @contextmanager
    def setting_up(self) -> Iterator[Callable[[], None]]:
        """Once for each installation. Yields a function that waits for it to finish.

        It works on a copy, so that one that is stopped leaves nothing half made.
        """
        installed = (self.programs / "superset").stat().st_mtime
        database, aside = self.folder / "superset.db", self.folder / "setting_up"
        if self._saved.get("set_up_for") == installed and database.exists():
            yield lambda: None
            return
        shutil.rmtree(aside, ignore_errors=True)
        aside.mkdir()
        # Without this mark, a database is what an unfinished set-up left.
        if database.exists() and (self.folder / "set_up").exists():
            shutil.copy(database, aside)
        passwords = json.dumps({USER: self.password, LOADER: self._saved["loader"]})

        def finish() -> None:
            if process.wait():
                raise RuntimeError(f"Superset could not be set up. See {self.log}")
            (aside / database.name).replace(database)
            (self.folder / "set_up").touch()
            self._save(set_up_for=installed)

        with self._started(aside, "python", "-P", str(SET_UP), given=passwords) as process:
            yield finish

    @contextmanager
    def running(self) -> Iterator["subprocess.Popen[bytes]"]:
        self._save(port=(port := free_port(self._saved["port"])))
        self.url = f"http://127.0.0.1:{port}"
        place = ["--host", "127.0.0.1", "--port", str(port), "--with-threads"]
        with self._started(self.folder, "superset", "run", *place) as process:
            self._wait_for(process)
            self.log_in()
            yield process

    def call(self, method: str, path: str, **options: Any) -> Any:
        answer = self._session.request(method, f"{self.url}/api/v1/{path}", timeout=120, **options)
        if not answer.ok:
            raise RuntimeError(f"Superset refused {path}: {answer.text[:500]} See {self.log}")
        return answer.json()

    def show(self, database_url: str) -> str:
        """Imports the bundle, unless it is there with the user's changes. Returns its address.

        Things are found by their uuids, since the user may have renamed them.
        """
        if database := self._ours("database"):
            self.call("PUT", f"database/{database['id']}", json={"sqlalchemy_uri": database_url})
        if not self._ours("dashboard"):
            taken = {each["slug"] for each in self._all("dashboard")}
            slugs = chain(["jeevan"], (f"jeevan-{n}" for n in count(2)))
            changes = {
                "sqlalchemy_uri": database_url,
                "slug": next(x for x in slugs if x not in taken),
            }
            self.call("POST", "dashboard/import/", files={"formData": ("a.zip", _zipped(changes))})
        self._hand_over()
        dashboard = self._ours("dashboard")
        return f"{self.url}/superset/dashboard/{dashboard['slug'] or dashboard['id']}/"

    def has_first_password(self) -> bool:
        try:
            self._token(USER, self.password)
        except RuntimeError:
            return False
        return True

    def log_in(self) -> None:
        token = self._token(LOADER, self._saved["loader"])
        self._session.headers["Authorization"] = f"Bearer {token}"
        self._session.headers["X-CSRFToken"] = self.call("GET", "security/csrf_token/")["result"]

    def _hand_over(self) -> None:
        """Whoever imports a chart owns it, and Superset lets only an owner save over it."""
        users = self.call("GET", "chart/related/owners")["result"]
        ids = {each["text"].split()[-1]: each["value"] for each in users}
        for kind in ("dashboard", "chart", "dataset") if USER in ids else ():
            for each in list(self._all(kind)):
                if [owner["id"] for owner in each["owners"]] == [ids[LOADER]]:
                    self.call("PUT", f"{kind}/{each['id']}", json={"owners": [ids[USER]]})

    def _token(self, user: str, password: str) -> str:
        who = {"username": user, "password": password, "provider": "db"}
        return str(self.call("POST", "security/login", json=who)["access_token"])

    def _all(self, kind: str) -> Iterator[dict[str, Any]]:
        for page in count():
            found = self.call("GET", f"{kind}/", params={"q": f"(page:{page},page_size:100)"})
            yield from found["result"]
            if len(found["result"]) < 100:
                return

    def _ours(self, kind: str) -> dict[str, Any]:
        uuid = yaml.safe_load(next(BUNDLE.glob(f"{kind}s/*.yaml")).read_text())["uuid"]
        return next((each for each in self._all(kind) if each["uuid"] == uuid), {})

    def _save(self, **values: Any) -> None:
        self._saved |= values
        (partial := self.folder / "secrets.partial").write_text(json.dumps(self._saved))
        partial.replace(self.folder / "secrets.json")

    @contextmanager
    def _started(
        self, home: Path, program: str, *arguments: str, given: str = ""
    ) -> Iterator["subprocess.Popen[bytes]"]:
        # Settings for another Superset on this machine must not reach this one.
        own = {
            k: v
            for k, v in os.environ.items()
            if not k.startswith(("SUPERSET", "FLASK", "PYTHONPATH"))
        }
        own |= {"SUPERSET_HOME": str(home), "SUPERSET_SECRET_KEY": self._saved["key"]}
        own |= {"FLASK_APP": "superset", "SUPERSET_CONFIG_PATH": str(SETTINGS)}
        command = [str(self.programs / program), *arguments]
        with self.log.open("ab") as log, tempfile.TemporaryFile(dir=self.folder) as stdin:
            stdin.write(given.encode())
            stdin.seek(0)
            process = subprocess.Popen(
                command, cwd=home, env=own, stdin=stdin, stdout=log, stderr=log
            )
        try:
            yield process
        finally:
            process.kill()
            process.wait()

    def _wait_for(self, process: "subprocess.Popen[bytes]") -> None:
        deadline = time.monotonic() + START_SECONDS
        while process.poll() is None and time.monotonic() < deadline:
            try:
                self._session.get(f"{self.url}/health", timeout=30)
                return
            except requests.ConnectionError:
                time.sleep(0.5)
        raise RuntimeError(f"Superset did not start. See {self.log}")


def _zipped(changes: dict[str, str]) -> bytes:
    """The bundle, with these values in place of its own."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for path in sorted(BUNDLE.rglob("*.yaml")):
            text = path.read_text()
            for name, value in changes.items():
                text = re.sub(rf"(?m)^{name}: .*", f"{name}: {value}", text)
            archive.writestr(str(path.relative_to(BUNDLE.parent)), text)
    return content.getvalue()
