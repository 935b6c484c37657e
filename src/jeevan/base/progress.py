"""A progress bar on stderr, for the commands. The API draws none."""

import sys
from collections.abc import Iterable, Iterator
from typing import Never, TypeVar

from tqdm import tqdm

from jeevan.base.notes import shows_bars

T = TypeVar("T")
PATIENCE = 2


def progress_bar(label: str, total: float = 1, after_seconds: float = 0) -> "tqdm[Never]":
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
