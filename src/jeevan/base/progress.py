"""A progress bar on stderr, for the commands. The API draws none."""

import sys
from typing import Never

from tqdm import tqdm

from jeevan.base.notes import shows_bars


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
