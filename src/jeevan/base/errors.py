"""What can go wrong, and the exit code that tells a scheduler."""

import errno
from collections.abc import Sequence

INTERRUPTED = 130
WRONG_PATH = {errno.ENOENT, errno.EISDIR, errno.ENOTDIR, errno.EACCES, errno.EEXIST}


class JeevanError(Exception):
    """A problem that the user can act on. The command prints it without a traceback."""

    status = "bad_data"
    exit_code = 1
    steps: Sequence[str] = ()
    """The tests or models of ours that failed in a build, if its data may be why."""
    question = ""
    """The message without its advice, if it has `answers`."""
    answers: Sequence[tuple[str, Sequence[str]]] = ()
    """What may be so of the file, and the flags that say it. Each has been tried."""


class SetupError(JeevanError):
    """The fault is in the flags, the vars or the user's own models, and not in the data."""

    status = "bad_setup"
    exit_code = 2


class Crash(JeevanError):
    """The fault is in jeevan, the machine or a server."""

    status = "crashed"
    exit_code = 3


class JeevanWarning(UserWarning):
    """Something that could make a result mislead, such as a row that was left out."""


def from_system(error: OSError, has_paths: bool = True) -> JeevanError:
    """A path that the user gave may be wrong. Any other failure is the machine's."""
    place = f"{error.filename}: " if error.filename else ""
    kind = JeevanError if has_paths and error.errno in WRONG_PATH else Crash
    return kind(f"{place}{error.strerror or error}")
