"""A source record as a list of fields, with those marked that a submitted value came from."""

import json
import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from lxml import etree

from rwd2cdisc.notes.attachments import attachment_text

MOST_FIELDS = 2000


class Field(NamedTuple):
    path: str
    value: str
    is_marked: bool = False


def _json_fields(value: object, path: str) -> Iterator[Field]:
    if isinstance(value, dict):
        for key, each in value.items():
            yield from _json_fields(each, f"{path}.{key}" if path else key)
    elif isinstance(value, list):
        for index, each in enumerate(value):
            name = (
                str(each.get("url", "")).rpartition("/")[2]
                if isinstance(each, dict) and path.endswith("extension")
                else ""
            )
            yield from _json_fields(each, f"{path}[{name or index}]")
    elif value is not None:
        yield Field(path, value if isinstance(value, str) else json.dumps(value))


def _xml_fields(element: etree._Element, above: str) -> Iterator[Field]:
    path = above + (element.get("naaccrId") or str(element.tag).rpartition("}")[2].rpartition(":")[2])
    for name, value in element.attrib.items():
        if name != "naaccrId":
            yield Field(f"{path}/@{str(name).rpartition('}')[2]}", str(value))
    if text := "".join([element.text or "", *(child.tail or "" for child in element)]).strip():
        yield Field(path, text)
    for child in element.iterchildren("*"):
        yield from _xml_fields(child, f"{path}/")


def fields_of(body: str) -> list[Field]:
    """Numbers keep their digits. A record that cannot be parsed has no fields."""
    try:
        if body.lstrip().startswith("<"):
            parser = etree.XMLParser(resolve_entities=False, no_network=True, recover=True)
            root = etree.fromstring(body.encode(), parser)
            return [] if root is None else list(_xml_fields(root, ""))
        parsed = json.loads(body, parse_float=str, parse_int=str)
        return list(_json_fields(parsed, "")) if isinstance(parsed, dict) else []
    except (ValueError, RecursionError, etree.XMLSyntaxError):
        return []


def attachment_texts(fields: Sequence[Field]) -> dict[str, str]:
    """The text of each FHIR attachment that has any, by the path of its data."""
    values, found = {each.path: each.value for each in fields}, {}
    for path in (each for each in values if each.endswith("attachment.data")):
        kind = values.get(path.removesuffix("data") + "contentType", "text/plain")
        if kind.lower().startswith(("text/", "application/xhtml")) and (text := attachment_text(values[path], kind)):
            found[path] = text
    return found


def _pattern(stated: str) -> str:
    """Of a path as seeds/source_paths.csv writes it."""
    if extension := re.fullmatch(r"extension \((.+)\)", stated):
        return rf"extension\[[^\]]*{extension[1].replace(' ', '-?')}[^\]]*\].*\.value"
    names = (
        re.escape(each).replace(r"\[x\]", r"\w*").replace(r"\.", r"(\[\w*\])?\.")
        for each in re.split(" and | or | to ", stated)
    )
    return rf"(^|[./])({'|'.join(names)})($|[./\[])"


def marked(fields: list[Field], format: str, stated: Collection[str], values: Collection[str]) -> list[Field]:
    """Marks the fields at the `stated` places. Where some of them hold one of the `values`, it marks only those."""
    if format in ("tables", "sdtm"):
        found = {field for field in fields if field.path in stated}
    else:
        found = {
            field for field in fields if any(re.search(_pattern(each), field.path, re.IGNORECASE) for each in stated)
        }
    found = {field for field in found or fields if field.value.strip() in values} or found
    return [field._replace(is_marked=field in found) for field in fields]
