"""`jeevan report`: write the report."""

from argparse import Namespace

from jeevan.report.writer import write_report


def run(arguments: Namespace) -> None:
    out = write_report(arguments.out, arguments.boundaries, arguments.area)
    print(f"Wrote {out} ({out.stat().st_size / 1e6:.1f} MB). Open it in a browser.")
