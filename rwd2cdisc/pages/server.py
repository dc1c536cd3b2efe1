"""The audit pages over HTTP: read-only, on loopback, and for the account that started them."""

import csv
import io
import re
import shutil
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from rwd2cdisc.errors import InputError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pages.peers import is_own_account
from rwd2cdisc.pages.rendering import render
from rwd2cdisc.pages.run_files_view import FILES, run_file
from rwd2cdisc.pages.views import FOR_ANYONE, VIEWS, Export, Request
from rwd2cdisc.spreadsheet_text import as_text

HOST = "127.0.0.1"
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d+)?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}


class _Handler(BaseHTTPRequestHandler):
    timeout = 60

    def __init__(self, out: OutFolder, is_shared: bool, only_variables: bool, *arguments: Any) -> None:
        self.out, self.is_shared, self.only_variables = out, is_shared or only_variables, only_variables
        super().__init__(*arguments)

    def log_message(self, format: str, *arguments: Any) -> None:
        """An address holds a subject's id, so none is logged."""

    def _start(self, status: HTTPStatus, kind: str, more: dict[str, str]) -> None:
        self.send_response(status)
        for name, value in (_HEADERS | {"Content-Type": f"{kind}; charset=utf-8"} | more).items():
            self.send_header(name, value)
        self.end_headers()

    def _page(self, status: HTTPStatus, page: str) -> None:
        content = page.encode("utf-8", "backslashreplace")
        self._start(status, "text/html", {"Content-Length": str(len(content))})
        self.wfile.write(content)

    def _file(self, export: Export) -> None:
        name = re.sub(r"[^\w.-]", "_", export.name, flags=re.ASCII)
        self._start(HTTPStatus.OK, "text/csv", {"Content-Disposition": f'attachment; filename="{name}.csv"'})
        text = io.TextIOWrapper(self.connection.makefile("wb"), "utf-8-sig", newline="")
        with text:
            writer = csv.writer(text)
            writer.writerow(export.header)
            writer.writerows(map(as_text, row) for row in export.rows)

    def _download(self, path: Path) -> None:
        name = re.sub(r"[^\w.-]", "_", path.name, flags=re.ASCII)
        more = {"Content-Disposition": f'attachment; filename="{name}"', "Content-Length": str(path.stat().st_size)}
        self._start(HTTPStatus.OK, "application/octet-stream", more)
        with path.open("rb") as file:
            shutil.copyfileobj(file, self.wfile)

    def _view(self) -> str | Export | Path:
        address, views = urlsplit(self.path), FOR_ANYONE if self.only_variables else VIEWS
        if (named := FILES.fullmatch(address.path)) and not self.only_variables:
            return run_file(self.out, named)
        if address.path not in views:
            raise InputError("There is no such page.")
        request = Request(self.out, dict(parse_qsl(address.query)))
        request.is_for_anyone = self.only_variables
        return views[address.path](request)

    def _answer(self) -> tuple[HTTPStatus, str | Export | Path]:
        # A foreign name means that another site has pointed its own at this machine.
        if not _OWN_HOST.fullmatch(",".join(self.headers.get_all("Host", ()))):
            return HTTPStatus.FORBIDDEN, render("error", message=f"Open these pages at {HOST} or localhost.")
        if not (self.is_shared or is_own_account(self.client_address, self.connection.getsockname())):
            message = "These pages answer only the account that started them. It can allow others with serve --share."
            return HTTPStatus.FORBIDDEN, render("error", message=message)
        try:
            return HTTPStatus.OK, self._view()
        except (InputError, ValueError, OSError) as error:
            return HTTPStatus.NOT_FOUND, render("error", message=str(error))

    def do_GET(self) -> None:
        status, answer = self._answer()
        with suppress(ConnectionError):
            if isinstance(answer, Export):
                self._file(answer)
            elif isinstance(answer, Path):
                self._download(answer)
            else:
                self._page(status, answer)


def open_server(
    out: OutFolder, port: int, is_shared: bool = False, only_variables: bool = False
) -> ThreadingHTTPServer:
    """With `only_variables` it serves the pages without a patient's data, to every account, and needs no run yet."""
    if not only_variables:
        out.run()
    try:
        return ThreadingHTTPServer((HOST, port), partial(_Handler, out, is_shared, only_variables))
    except (OSError, OverflowError):
        raise InputError(f"Port {port} cannot be used. Choose another with --port.") from None
