"""What the code has to say beside its results. It never prints: whoever called it may listen."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Literal

# A note says how the input was read, and a warning what could make the result mislead. The rest say
# only what is going on. On a terminal each step replaces the last, and a log has stages instead.
Kind = Literal["note", "warning", "status", "stage", "step"]
Listener = Callable[[str, Kind], None]

_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)
_shows_bars = ContextVar("shows_bars", default=False)


def tell(message: str, kind: Kind = "note") -> None:
    if listener := _listener.get():
        listener(message, kind)


def warn(message: str) -> None:
    tell(message, "warning")


def current_listener() -> Listener | None:
    return _listener.get()


def shows_bars() -> bool:
    return _shows_bars.get()


@contextmanager
def listening(listener: Listener, with_bars: bool = False) -> Iterator[None]:
    """`with_bars` lets long work draw progress bars on stderr."""
    earlier, bars = _listener.set(listener), _shows_bars.set(with_bars or shows_bars())
    try:
        yield
    finally:
        _listener.reset(earlier)
        _shows_bars.reset(bars)
