"""A progress bar on stderr, for the commands. The API draws none."""

import io
import sys
from collections.abc import Callable, Iterable, Iterator
from typing import Never, TypeVar

from tqdm import tqdm

from jeevan.base.notes import shows_bars

T = TypeVar("T")
PATIENCE = 2
watcher: Callable[[float], None] | None = None
"""Is told each bar's share in place of its being drawn, in a process that has no terminal."""


class _Watched(tqdm):  # type: ignore[type-arg]
    def display(self, msg: str | None = None, pos: int | None = None) -> None:
        if watcher and self.total:
            watcher(self.n / self.total)


def progress_bar(label: str, total: float = 1, after_seconds: float = 0) -> "tqdm[Never]":
    if watcher:
        return _Watched(total=total, file=io.StringIO(), miniters=0, mininterval=0.5)
    return tqdm(
        desc=label,
        total=total,
        disable=not shows_bars(),
        miniters=0,
        delay=after_seconds,
        bar_format="{desc} {percentage:3.0f}%|{bar:30}| {elapsed}, {remaining} left",
        # A log needs only a line now and then.
        mininterval=0.1 if sys.stderr.isatty() else 10,
    )


def with_progress(label: str, items: Iterable[T], total: int) -> Iterator[T]:
    """The items, with a bar if they take long. `total` may be a little over."""
    stride = max(total // 200, 1)
    with progress_bar(label, total, after_seconds=PATIENCE) as bar:
        for number, item in enumerate(items, 1):
            yield item
            if number % stride == 0 and number <= total:
                bar.update(stride)
        bar.update(total - bar.n)
