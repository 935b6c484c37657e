"""The `jeevan` command. It imports only the chosen command, so that `--help` stays quick."""

import io
import os
import signal
import sys
import threading
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module

from jeevan.base.errors import INTERRUPTED, Crash, JeevanError, from_system
from jeevan.base.notes import Kind, listening
from jeevan.commands.flags import parser
from jeevan.serving.postgres_url import without_passwords

MODULES = {"import": "import_files", "life-table": "life_table"}


def main(argv: Sequence[str] | None = None) -> int:
    arguments = parser().parse_args(argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)
    try:
        name = MODULES.get(arguments.command, arguments.command)
        with listening(_to_stderr, with_bars=True), _unwinding_on_signals():
            import_module(f"jeevan.commands.{name}").run(arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader, such as `head`, has all that it wants.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (JeevanError, OSError) as error:
        if isinstance(error, OSError):
            error = from_system(error, has_paths=arguments.command != "build")
        print(f"jeevan: {error}", file=sys.stderr)
        return error.exit_code
    except KeyboardInterrupt:
        print("jeevan: interrupted", file=sys.stderr)
        return INTERRUPTED
    except Exception:
        # Python's own status for this is 1, which here means bad data.
        print(without_passwords(traceback.format_exc()), end="", file=sys.stderr)
        return Crash.exit_code
    return 0


@contextmanager
def _unwinding_on_signals() -> Iterator[None]:
    """A scheduler's SIGTERM acts as Ctrl-C does, so dbt is stopped and temporary folders go."""
    received = []

    def interrupt(number: int, _: object) -> None:
        received.append(number)
        raise KeyboardInterrupt

    is_main = threading.current_thread() is threading.main_thread()
    earlier = {
        number: signal.signal(number, interrupt)
        for number in (signal.SIGINT, signal.SIGTERM)
        if is_main and signal.getsignal(number) != signal.SIG_IGN
    }
    try:
        yield
    except Exception as error:
        # DuckDB turns an interrupt into an error of its own.
        if received:
            raise KeyboardInterrupt from error
        raise
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)


def _to_stderr(message: str, kind: Kind) -> None:
    if kind == "step" and sys.stderr.isatty():
        print(f"\r\x1b[K{message[:79]}", end="", file=sys.stderr, flush=True)
    elif message and kind != ("stage" if sys.stderr.isatty() else "step"):
        print(message, file=sys.stderr)
