"""What can go wrong, and the exit code that tells a scheduler."""

INTERRUPTED = 130


class JeevanError(Exception):
    """A problem that the user can act on. The command prints it without a traceback."""

    status = "bad_data"
    exit_code = 1


class SetupError(JeevanError):
    """The fault is in the flags, the vars or the user's own models, and not in the data."""

    status = "bad_setup"
    exit_code = 2


class Crash(JeevanError):
    """The fault is in jeevan, the machine or a server."""

    status = "crashed"
    exit_code = 3
