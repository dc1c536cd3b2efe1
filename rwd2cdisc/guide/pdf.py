"""A guide as a PDF, and its figures as pictures, set by Typst."""

import json
import re
from collections.abc import Mapping
from datetime import datetime
from functools import cache
from pathlib import Path
from typing import Any

import typst

from rwd2cdisc.errors import InputError
from rwd2cdisc.guide.document import Document, shown
from rwd2cdisc.study.model import Study
from rwd2cdisc.text import fold

_LATIN = ["Libertinus Serif", "New Computer Modern Math"]
_CHINESE = (
    "Noto Serif CJK TC",
    "Noto Sans CJK TC",
    "Noto Serif TC",
    "Noto Sans TC",
    "Source Han Serif TC",
    "PingFang TC",
    "Microsoft JhengHei",
)
_EAST_ASIAN = re.compile("[\u2e80-\ud7ff\uf900-\ufaff\uff00-\uffef]+")


@cache
def chinese_font(stated: Path | None) -> tuple[str, Path] | None:
    """Its family and its folder."""
    if stated:
        folder = stated if stated.is_dir() else stated.parent
        fonts = typst.Fonts(False, False, [folder]).fonts()
        families = [font.family for font in fonts if stated.is_dir() or Path(font.path or "") == stated]
        if not families:
            raise InputError(f"{stated} holds no font. Set guide.font to a .ttf, .otf or .ttc file.")
        return next((each for each in _CHINESE if each in families), min(families)), folder
    found = {font.family: font.path for font in typst.Fonts(True, False).fonts() if font.path}
    return next(((each, Path(found[each]).parent) for each in _CHINESE if each in found), None)


def check_font(settings: Study) -> None:
    if (settings.regulator == "tfda" or settings.guide.font) and not chinese_font(settings.guide.font):
        raise InputError(
            "regulator: tfda needs a Traditional Chinese font for the reviewer's guide, and this machine has none. "
            "Install Noto CJK (on Debian: apt install fonts-noto-cjk), or name a font file in guide.font."
        )


def _typeset(template: str, guide: Mapping[str, object], settings: Study, **options: Any) -> Any:
    text = json.dumps(guide, ensure_ascii=False)
    font = chinese_font(settings.guide.font) if _EAST_ASIAN.search(text) else None
    if not font:
        # An English guide spells a Chinese name by its sound rather than show empty boxes.
        text = _EAST_ASIAN.sub(lambda found: json.dumps(fold(found[0]))[1:-1], text)
    families = json.dumps([_LATIN[0], *(font[:1] if font else ()), _LATIN[1]])
    return typst.compile(
        Path(__file__).with_name(template),
        font_paths=[font[1]] if font else [],
        ignore_system_fonts=True,
        sys_inputs={"guide": f'{text[:-1]}, "fonts": {families}}}'},
        **options,
    )


def write_pdf(document: Document, settings: Study, created: datetime, path: Path) -> None:
    check_font(settings)
    is_chinese = document.language == "zh"
    guide = {
        "title": document.title,
        "contents": document.say("contents"),
        "study": settings.study.id,
        "subtitle": shown(settings.study.title),
        "sponsor": shown(settings.study.sponsor),
        "date": f"{created:%Y-%m-%d}",
        "language": document.language,
        "region": "TW" if is_chinese else "US",
        "paper": "a4" if is_chinese else "us-letter",
        "blocks": document.blocks,
    }
    _typeset("guide.typ", guide, settings, output=path, timestamp=int(created.timestamp()))


def pictures_of(document: Document, settings: Study) -> list[bytes]:
    """Each figure as a PNG, for a document that cannot draw."""
    if not (figures := [each for each in document.blocks if each["kind"] == "figure"]):
        return []
    guide = {"language": document.language, "blocks": figures}
    pages = _typeset("pictures.typ", guide, settings, format="png", ppi=200)
    return pages if isinstance(pages, list) else [pages]
