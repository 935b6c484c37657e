"""A PDF with a text layer, as a sheet for each page."""

import logging
from collections import defaultdict
from collections.abc import Iterator
from math import atan2, degrees
from operator import itemgetter
from pathlib import Path
from statistics import mode
from typing import Any

from jeevan.base.errors import JeevanError
from jeevan.base.progress import progress_bar
from jeevan.base.wording import counted, listed
from jeevan.readers.formats.sheets import PAGE, Sheet, UnknownLayout
from jeevan.readers.formats.size_limits import MOST_PAGES
from jeevan.readers.formats.spaced_headings import starts_a_table
from jeevan.readers.formats.spaced_lines import Line, Word
from jeevan.readers.formats.spaced_tables import aligned_rows, row_cells
from jeevan.readers.parsing.ages import is_age
from jeevan.readers.parsing.cells import clean, text_of

# In points. Words whose tops are closer than this are on one line.
LINE_HEIGHT = 3
# A scan may still have a stamp or a page number as text.
FEWEST_WORDS = 8


def is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(1024).lstrip().startswith(b"%PDF-")


def pdf_sheets(path: Path, label: str) -> list[Sheet]:
    """A table that runs on to the next page without new headings is one sheet."""
    runs: list[tuple[list[int], list[Line]]] = []
    pictures = []
    for page, lines in _pages(path, label):
        if sum(len(line.words) for line in lines) < FEWEST_WORDS:
            pictures.append(page)
        if runs and _runs_on(lines):
            runs[-1][0].append(page)
            runs[-1][1].extend(lines)
        else:
            runs.append(([page], lines))
    if len(pictures) == sum(len(pages) for pages, _ in runs):
        raise UnknownLayout(
            f"{label}: the PDF has no text, so it is a scan. Run it through OCR, such as OCRmyPDF, "
            "and check the figures; or type the table into a spreadsheet."
        )
    notes = []
    if pictures:
        notes = [f"With no text, so blank or scanned: page {listed(pictures)}."]
    return [
        Sheet(label, aligned_rows(lines).__iter__, notes=notes, is_spaced=True, pages=tuple(pages))
        for pages, lines in runs
    ]


def _runs_on(lines: list[Line]) -> bool:
    rows = (cells for line in lines[:4] if (cells := row_cells(line)) and len(cells) > 1)
    has_ages = any(is_age(cells[0].text) for cells in rows)
    return has_ages and not any(starts_a_table(line.words) for line in lines[:4])


def _pages(path: Path, label: str) -> Iterator[tuple[int, list[Line]]]:
    # Only a PDF needs these, and they take a fifth of a second to load.
    import pdfplumber
    from pdfminer.psexceptions import PSException
    from pdfplumber.utils.clustering import cluster_objects
    from pdfplumber.utils.exceptions import MalformedPDFException, PdfminerException
    from pdfplumber.utils.text import extract_words

    # It warns of every odd font and colour.
    logging.getLogger("pdfminer").setLevel(logging.ERROR)
    try:
        with pdfplumber.open(path) as pdf:
            if (total := len(pdf.pages)) > MOST_PAGES:
                raise JeevanError(
                    f"{label}: it has {counted(total, 'page')}, and the limit is {MOST_PAGES:,}. "
                    "Save the pages with the tables as a PDF of their own."
                )
            with progress_bar(Path(label).name, total, after_seconds=1) as progress:
                for number, page in enumerate(pdf.pages, 1):
                    words = extract_words(_with_marks(_once_each(_upright(page.chars))))
                    lines = cluster_objects(words, "top", LINE_HEIGHT)
                    yield number, [_line(number * PAGE + n, x) for n, x in enumerate(lines, 1)]
                    page.close()
                    progress.update()
    except (PdfminerException, MalformedPDFException, PSException):
        raise JeevanError(
            f"{label}: the PDF is damaged, cut short or locked with a password. "
            "Download it again, or save a copy without the password."
        ) from None


def _upright(letters: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Those that run the way most do, which leaves out a slanted watermark or a margin's text.

    A wide table may be printed sideways, and is then turned.
    """
    slants = [round(degrees(atan2(each["matrix"][1], each["matrix"][0])), -1) for each in letters]
    usual = mode(slants or [0])
    kept = [letter for letter, slant in zip(letters, slants, strict=True) if slant == usual]
    if abs(usual) != 90:
        return kept
    turned = []
    for letter in kept:
        x0, x1 = sorted(-usual / 90 * letter[side] for side in ("top", "bottom"))
        top, bottom = sorted(usual / 90 * letter[side] for side in ("x0", "x1"))
        box = {"x0": x0, "x1": x1, "top": top, "doctop": top, "bottom": bottom, "upright": True}
        turned.append(letter | box)
    return turned


def _once_each(letters: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Bold type may be each letter printed twice. pdfplumber's own cure takes a second a page."""
    kept, seen = [], set()
    for letter in letters:
        text, x, y = letter["text"], round(2 * letter["x0"]), round(letter["top"])
        if not any((text, x + dx, y + dy) in seen for dx in (-1, 0, 1) for dy in (-1, 0, 1)):
            kept.append(letter)
            seen.add((text, x, y))
    return kept


def _with_marks(letters: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """A small raised digit is a footnote's mark, and no part of the number before it."""
    ends: dict[int, list[dict[str, Any]]] = defaultdict(list)
    marked = list(letters)
    for n in sorted(range(len(letters)), key=lambda n: letters[n]["x0"]):
        letter = letters[n]
        for before in (x for near in range(-3, 2) for x in ends[round(letter["x0"]) + near]):
            height = before["bottom"] - before["top"]
            rise, own = before["bottom"] - letter["bottom"], letter["bottom"] - letter["top"]
            if (
                own < 0.85 * height
                and 0.15 * height < rise < 0.7 * height
                and letter["text"].strip()
            ):
                line = {side: before[side] for side in ("top", "doctop", "bottom")}
                marked[n] = letter | line | {"text": "*"}
        if letter["text"].strip():
            ends[round(letter["x1"])].append(marked[n])
    return marked


def _line(number: int, boxes: list[dict[str, Any]]) -> Line:
    words: list[Word] = []
    for box in sorted(boxes, key=itemgetter("x0")):
        gap = box["x0"] - words[-1].right if words else 0
        if text := text_of(clean(box["text"])):
            words.append(Word(text, box["x0"], box["x1"], gap > 0.7 * box["height"]))
    return Line(number, words)
