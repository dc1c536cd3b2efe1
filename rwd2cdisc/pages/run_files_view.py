"""A run's report, Define-XML and package as the audit pages serve them, so that their links to each other hold."""

import re
from pathlib import Path
from urllib.parse import unquote

from rwd2cdisc.errors import InputError
from rwd2cdisc.out_folder import OutFolder, read_manifest
from rwd2cdisc.pages.request import Request

FILES = re.compile(r"/files/(\d{1,9})/(.+)")


def _with_way_back(page: str, run: int) -> str:
    return re.sub("(<nav[^>]*>)", rf'\1<a href="/?run={run}">Audit pages</a> ', page, count=1)


def run_file(out: OutFolder, address: re.Match[str]) -> str | Path:
    """A page as text, and any other file as its path. Only those that the manifest lists outside audit/ are served."""
    run, name = out.run(int(address[1])), unquote(address[2])
    if name.startswith("audit/") or all(each["path"] != name for each in read_manifest(run)["outputs"]):
        raise InputError("This run has no such file.")
    return _with_way_back((run / name).read_text("utf-8"), int(run.name)) if name.endswith(".html") else run / name


def report(request: Request) -> str:
    number, page = request.trail.number, (request.trail.audit.parent / "report.html").read_text("utf-8")
    return _with_way_back(page, number).replace("<head>", f'<head><base href="/files/{number}/report.html">', 1)
