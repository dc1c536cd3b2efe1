"""A guide as a Word document, for the sponsor to edit."""

from collections.abc import Iterable
from datetime import datetime
from io import BytesIO
from pathlib import Path
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.parser import OxmlElement
from docx.shared import Inches, Pt

from rwd2cdisc.files.office import save_dated
from rwd2cdisc.guide.document import Block, Document, shown
from rwd2cdisc.study.model import Identity

_PAGE_WIDTH = 6.0


def _paragraph(file: Any, block: Block) -> None:
    paragraph = file.add_paragraph(f"{block['marker']} " if "marker" in block else "")
    paragraph.paragraph_format.left_indent = Inches(0.3 * block.get("depth", 0))
    for run in block["runs"]:
        added = paragraph.add_run(run["text"] + (f" ({run['link']})" if run.get("link", "").startswith("http") else ""))
        added.bold, added.italic = run.get("bold"), run.get("italic")


def _repeat_on_each_page(head: Any) -> None:
    """python-docx has no method for it."""
    head._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
    head.cells[0].paragraphs[0].paragraph_format.keep_with_next = True


def _table(file: Any, block: Block) -> None:
    table = file.add_table(0, len(block["widths"]), "Table Grid")
    for column, width in zip(table.columns, block["widths"], strict=True):
        column.width = Inches(_PAGE_WIDTH * width / sum(block["widths"]))
    for row in filter(None, (block["head"], *block["rows"])):
        for cell, text, is_number in zip(table.add_row().cells, row, block["right"], strict=True):
            run = cell.paragraphs[0].add_run(text)
            run.bold, run.font.size = row is block["head"], Pt(9)
            cell.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.RIGHT if is_number else None
    if block["head"]:
        _repeat_on_each_page(table.rows[0])
    file.add_paragraph()


def write_word(
    document: Document, study: Identity, created: datetime, path: Path, pictures: Iterable[bytes] = ()
) -> None:
    """With a picture for each figure, in their order."""
    file, packed, waiting = docx.Document(), BytesIO(), iter(pictures)
    properties = file.core_properties
    properties.title, properties.author, properties.comments = document.title, shown(study.sponsor)[:255], ""
    file.add_heading(document.title, 0)
    for line in (study.id, study.title, study.sponsor):
        file.add_paragraph(shown(line))
    for block in document.blocks:
        if block["kind"] == "heading":
            file.add_heading(block["text"], block["level"])
        elif block["kind"] == "paragraph":
            _paragraph(file, block)
        elif block["kind"] == "table":
            _table(file, block)
        elif block["kind"] == "figure":
            _paragraph(file, {"runs": [{"text": block["caption"], "bold": True}]})
            file.paragraphs[-1].paragraph_format.keep_with_next = True
            if picture := next(waiting, None):
                file.add_picture(BytesIO(picture), Inches(_PAGE_WIDTH))
        elif block["kind"] == "windows":
            rows = [[bar["text"], bar["days"]] for bar in block["bars"]]
            _table(file, {"head": [], "widths": [3, 1], "right": [False, False], "rows": rows})
        else:
            rows = [
                [("↓ " if number else "") + step["text"], step["aside"]] for number, step in enumerate(block["steps"])
            ]
            _table(file, {"head": [], "widths": [1, 1], "right": [False, False], "rows": rows})
    file.save(packed)
    save_dated(packed, path, created)
