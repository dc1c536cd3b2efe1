"""Writes the pages of docs/ that are made from the source: `python -m orchestration.write_manual`."""

from orchestration.cli import command_parsers
from rwd2cdisc.bundle import DOCS
from rwd2cdisc.manual.reference import reference_pages

if __name__ == "__main__":
    for name, text in reference_pages(command_parsers()).items():
        (DOCS / name).write_text(text, encoding="utf-8")
