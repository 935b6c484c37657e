"""A Superset on loopback, which keeps its own charts and users in a folder between runs."""

import io
import json
import os
import re
import secrets
import subprocess
import time
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import requests

from local_postgres import free_port

BUNDLE = Path(__file__).with_name("bundle")
SETTINGS = Path(__file__).resolve().with_name("superset_config.py")
USER = "admin"
PORT = 8088
START_SECONDS = 180


class Superset:
    def __init__(self, programs: Path, folder: Path) -> None:
        """`programs` is the bin folder of Superset's own environment."""
        self.programs, self.folder = programs, folder.resolve()
        self.log = self.folder / "superset.log"
        self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        saved = self.folder / "secrets.json"
        if not saved.exists():
            made = {"key": secrets.token_urlsafe(42), "password": secrets.token_hex(12)}
            saved.write_text(json.dumps(made))
        self._secrets: dict[str, str] = json.loads(saved.read_text())
        self.password = self._secrets["password"]
        self.url = ""
        self._session = requests.Session()
        # Never through a proxy.
        self._session.trust_env = False

    def set_up(self) -> None:
        """Once for each installation, since it takes a minute."""
        done = self.folder / "set_up"
        if done.exists() and done.stat().st_mtime > (self.programs / "superset").stat().st_mtime:
            return
        admin = ["--username", USER, "--password", self.password, "--email", "admin@localhost"]
        names = ["--firstname", "Local", "--lastname", "Admin"]
        for arguments in (["db", "upgrade"], ["fab", "create-admin", *admin, *names], ["init"]):
            if self._start(*arguments).wait():
                raise RuntimeError(f"superset {arguments[0]} failed. See {self.log}")
        done.touch()

    @contextmanager
    def running(self) -> Iterator["subprocess.Popen[bytes]"]:
        port = free_port(PORT)
        self.url = f"http://127.0.0.1:{port}"
        process = self._start("run", "--host", "127.0.0.1", "--port", str(port), "--with-threads")
        try:
            self._wait_for(process)
            self._log_in()
            yield process
        finally:
            process.kill()
            process.wait()

    def call(self, method: str, path: str, **options: Any) -> Any:
        answer = self._session.request(method, f"{self.url}/api/v1/{path}", timeout=120, **options)
        if not answer.ok:
            raise RuntimeError(f"Superset refused {path}: {answer.text[:500]} See {self.log}")
        return answer.json()

    def show(self, database_url: str) -> str:
        """Imports the bundle, unless it is there with the user's changes. Returns its address."""
        databases = {
            each["database_name"]: each["id"] for each in self.call("GET", "database/")["result"]
        }
        if "Jeevan" in databases:
            self.call(
                "PUT", f"database/{databases['Jeevan']}", json={"sqlalchemy_uri": database_url}
            )
        if "jeevan" not in [each["slug"] for each in self.call("GET", "dashboard/")["result"]]:
            self.call(
                "POST",
                "dashboard/import/",
                files={"formData": ("jeevan.zip", _zipped(database_url))},
            )
        return f"{self.url}/superset/dashboard/jeevan/"

    def _start(self, *arguments: str) -> "subprocess.Popen[bytes]":
        # Settings for another Superset on this machine must not reach this one.
        own = {
            k: v
            for k, v in os.environ.items()
            if not k.startswith(("SUPERSET", "FLASK", "PYTHONPATH"))
        }
        own |= {"SUPERSET_HOME": str(self.folder), "SUPERSET_SECRET_KEY": self._secrets["key"]}
        own |= {"FLASK_APP": "superset", "SUPERSET_CONFIG_PATH": str(SETTINGS)}
        with self.log.open("ab") as log:
            command = [str(self.programs.absolute() / "superset"), *arguments]
            return subprocess.Popen(command, cwd=self.folder, env=own, stdout=log, stderr=log)

    def _wait_for(self, process: "subprocess.Popen[bytes]") -> None:
        deadline = time.monotonic() + START_SECONDS
        while process.poll() is None and time.monotonic() < deadline:
            try:
                self._session.get(f"{self.url}/health", timeout=30)
                return
            except requests.ConnectionError:
                time.sleep(0.5)
        raise RuntimeError(f"Superset did not start. See {self.log}")

    def _log_in(self) -> None:
        who = {"username": USER, "password": self.password, "provider": "db"}
        token = self.call("POST", "security/login", json=who)["access_token"]
        self._session.headers["Authorization"] = f"Bearer {token}"
        self._session.headers["X-CSRFToken"] = self.call("GET", "security/csrf_token/")["result"]


def _zipped(database_url: str) -> bytes:
    """The bundle, with this database in place of its stand-in."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for path in sorted(BUNDLE.rglob("*.yaml")):
            text = re.sub(r"(?m)^(sqlalchemy_uri:) .*", rf"\1 {database_url}", path.read_text())
            archive.writestr(str(path.relative_to(BUNDLE.parent)), text)
    return content.getvalue()
