"""Made-up reports as PDF, laid out as the Registrar General's are. None of the figures is real."""

from reportlab.pdfgen.canvas import Canvas

from made_up_files import RESIDENCES, SEXES, SRS_LABELS, per_1000, printed_table
from support import LABELS

COLUMNS = [180 + 133 * sex + step for sex in range(3) for step in (0, 30, 62, 86)]


def printed_rows(level, residence):
    """Each age's twelve cells, rounded as the reports round them."""
    tables = [printed_table(level * RESIDENCES[residence] * sex) for sex in SEXES.values()]
    return [
        [
            cell
            for qx, lx, lived, ex in row
            for cell in [
                "..." if qx == 1 else f"{qx:.5f}",
                f"{lx:.0f}",
                f"{lived:.0f}",
                f"{ex:.1f}",
            ]
        ]
        for row in zip(*tables, strict=True)
    ]


class Report:
    def __init__(self, path):
        self.path, self.canvas, self.y = path, Canvas(str(path)), 780

    def line(self, left="", cells=(), at=COLUMNS, size=7, height=9):
        self.canvas.setFont("Helvetica", size)
        self.canvas.drawString(70, self.y, left)
        for x, cell in zip(at, cells, strict=False):
            self.canvas.drawRightString(x, self.y, str(cell))
        self.y -= height

    def end_page(self):
        self.canvas.drawString(300, 40, str(self.canvas.getPageNumber()))
        self.canvas.showPage()
        self.y = 780

    def save(self):
        self.canvas.save()
        return self.path

    def life_tables(self, title, level, has_subscripts=False, spoil=lambda residence, rows: rows):
        self.line("SRS Based Abridged Life Tables")
        self.line(cells=[title], at=[540])
        self.line("Age-Interval", SEXES, at=COLUMNS[1::4])
        if has_subscripts:
            self.line("x to x+n", ["q", "l", "L", "e"] * 3, height=4)
            lows = [("n", -5), ("x", 3), ("x", 33), ("n", 57), ("x", 65), ("x", 89)]
            at = [start + step for start in COLUMNS[::4] for _, step in lows]
            self.line(cells=[text for text, _ in lows] * 3, at=at, size=5)
        else:
            self.line("x to x+n", ["nqx", "lx", "nLx", "ex"] * 3)
        for residence in RESIDENCES:
            self.line(cells=[residence], at=[320])
            rows = spoil(residence, printed_rows(level, residence))
            for label, cells in zip(SRS_LABELS, rows, strict=True):
                self.line(label, cells)
        self.end_page()

    def by_age(self, title, areas, values=per_1000):
        """As the Statistical Report has it: sex within residence, and an area to each block."""
        at = range(170, 530, 40)
        self.line("Table 8")
        self.line(title)
        self.line("Age", RESIDENCES, at=at[1::3])
        self.line("group", ["Total", "Males", "Females"] * 3, at=at)
        for area, level in areas.items():
            self.line(cells=[area], at=[330])
            columns = [values(level * r * s) for r in RESIDENCES.values() for s in SEXES.values()]
            for label, *cells in zip(["Below 1", *LABELS[1:]], *columns, strict=True):
                self.line(label, cells, at=at)
            self.line("All ages", [6.6] * 9, at=at)
        self.end_page()

    def prose(self):
        for year in range(1990, 2020):
            self.line(
                f"Life expectancy by age rose from 49.7 years in {year} to 70.3 in 2019-23 by 2.1"
            )
        self.end_page()

    def summary(self):
        """Expectation of life at some ages, which looks much like a table of rates."""
        self.line("Statement 3: Expectation of life at selected ages, India, 2019-23")
        self.line("Age", SEXES)
        for age in [0, 1, 5, *range(10, 80, 10)]:
            self.line(str(age), [round(72 - 0.85 * age, 1)] * 3)
        self.end_page()

    def chart(self):
        self.canvas.rect(100, 300, 300, 300, fill=1)
        self.end_page()
