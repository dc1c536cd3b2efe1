"""What a view is asked, and the kinds of answer that it gives beside a page."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.errors import InputError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pages.rendering import render

PAGE = 200


class Export(NamedTuple):
    name: str
    header: Sequence[str]
    rows: Iterable[Sequence[object]]


class Request:
    def __init__(self, out: OutFolder, parameters: dict[str, str]) -> None:
        self.out, self.parameters = out, parameters
        self.trail = Trail(out.run(self.number("run")))
        self.offset = (max(self.number("page") or 1, 1) - 1) * PAGE
        self.wants_csv = parameters.get("format") == "csv"
        self.is_for_anyone = False
        """The server shows only the pages without a patient's data."""

    def text(self, name: str) -> str:
        return self.parameters.get(name, "").strip()

    def number(self, name: str) -> int | None:
        if (text := self.text(name)) and not (text.isascii() and text.isdigit() and len(text) < 10):
            raise InputError(f'{name} is "{text}". Give a whole number.')
        return int(text) if text else None

    def page(self, template: str, /, **values: object) -> str:
        paging = {"page": self.offset // PAGE + 1, "page_size": PAGE, "parameters": self.parameters}
        values["is_for_anyone"] = self.is_for_anyone
        return render(template, study=self.trail.manifest["study"], run=self.trail.number, **paging, **values)
