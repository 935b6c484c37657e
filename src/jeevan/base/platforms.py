"""What depends on the platform: its shell, its folders' access, and the marks in its paths."""

import glob
import os
import re
import shlex
import shutil
import sys
import tempfile
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

IS_WINDOWS = sys.platform == "win32"


def as_typed(words: Iterable[str]) -> str:
    """For the user's shell. cmd takes only double quotation marks, and PowerShell those too."""
    if not IS_WINDOWS:
        return shlex.join(words)
    return " ".join(
        word if re.fullmatch(r"[\w=.:/\\-]+", word) else '"{}"'.format(word.replace('"', '""'))
        for word in words
    )


def expanded(paths: Iterable[Path]) -> list[Path]:
    """Windows' shells leave * and ? to the program. With no match it stays, to be refused."""
    found: list[Path] = []
    for path in paths:
        is_pattern = re.search("[*?]", str(path)) and not os.path.exists(path)  # noqa: PTH110
        matches = glob.glob(str(path).replace("[", "[[]")) if is_pattern else []  # noqa: PTH207
        found += map(Path, sorted(matches) or [str(path)])
    return found


def folder_aside(parent: Path, prefix: str) -> Path:
    """A new folder for files that will be moved out of it.

    On Windows they would keep the owner-only access of a private one, such as `tempfile` makes.
    """
    folder = parent / f"{prefix}{uuid.uuid4().hex[:8]}"
    folder.mkdir(mode=0o777 if IS_WINDOWS else 0o700)
    return folder


@contextmanager
def for_a_database(folder: Path) -> Iterator[Path]:
    """The folder, or a stand-in whose files are then moved there.

    DuckDB takes a ? for the start of a URL's query, and so cannot write its log under one.
    """
    if "?" not in str(folder.resolve()):
        yield folder
        return
    with tempfile.TemporaryDirectory(prefix="jeevan-") as stand_in:
        yield Path(stand_in)
        for path in Path(stand_in).iterdir():
            shutil.move(path, folder)
