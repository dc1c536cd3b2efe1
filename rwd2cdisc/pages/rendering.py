"""Templates, in which every value is text."""

from pathlib import Path
from urllib.parse import urlencode

import jinja2


def link(path: str, /, **parameters: object) -> str:
    return f"{path}?{urlencode({name: value for name, value in parameters.items() if value not in (None, '')})}"


_ENVIRONMENT = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    finalize=lambda value: "" if value is None else value,
    trim_blocks=True,
    lstrip_blocks=True,
)
_ENVIRONMENT.globals["link"] = link
_ENVIRONMENT.filters["count"] = "{:,}".format


def render(template: str, /, **values: object) -> str:
    return _ENVIRONMENT.get_template(f"{template}.html").render(**values)
