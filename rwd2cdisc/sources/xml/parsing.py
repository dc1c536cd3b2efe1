"""XML read piece by piece, with no DTD, no entities and no network."""

import codecs
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from lxml import etree

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.source_files import SourceFile, marked_encoding

Element = etree._Element
PIECE_LIMIT = 64 * 2**20
NODE_LIMIT = 3_000_000
"""Tags and attributes, each of which takes some hundred bytes once parsed."""
_CHUNK = 2**20
_DECLARED = re.compile(rb"\s*<\?xml[^>]*encoding=[\"']([\w-]+)")
_PROLOG = re.compile(r"\s*(?:<\?xml\s[^>]*>)?")
_DOCTYPE = re.compile(r"<!DOCTYPE[^\[>]*+(?:\[.*?\]\s*)?>", re.DOTALL)
_ROOT = re.compile(r"(?:\s|<\?.*?\?>|<!--.*?-->)*+<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([\w.-]+)", re.DOTALL)


class MalformedError(Exception):
    """Its text says where."""


class Piece(NamedTuple):
    root: Element
    element: Element
    number: int
    """Among the root's children of its name, from 1."""


def name_of(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def step(element: Element, number: int) -> str:
    """A step of an XPath that needs no namespace to be bound."""
    name = name_of(element)
    return f"/{name}[{number}]" if name == element.tag else f"/*[local-name()='{name}'][{number}]"


def xpath_of(element: Element) -> str:
    lineage = [*reversed(list(element.iterancestors())), element]
    return "".join(step(each, 1 + sum(1 for _ in each.itersiblings(each.tag, preceding=True))) for each in lineage)


def _encoding(head: bytes, stated: str | None) -> str:
    declared = _DECLARED.match(head)
    name = declared[1].decode().lower() if declared else "utf-8"
    # A file that was re-saved keeps its old declaration.
    name = {"big5": "cp950", "iso-8859-1": "cp1252", "utf-16": "utf-8"}.get(name, name)
    return marked_encoding(head) or stated or name


def root_name(file: SourceFile) -> str | None:
    head = file.head(2**16)
    found = _ROOT.match(head.decode(marked_encoding(head) or "latin-1", "ignore"))
    return found[1] if found else None


def _texts(file: SourceFile, stated: str | None) -> Iterator[str]:
    """Without the declaration and the DTD, which some exporters get wrong. Lines keep their numbers."""
    with file.open() as stream:
        head = stream.read(_CHUNK)
        decoder = codecs.getincrementaldecoder(_encoding(head, stated))()
        text = decoder.decode(head)
        if "<!ENTITY" in text:
            raise MalformedError("it declares entities")
        for pattern in (_PROLOG, _DOCTYPE):
            text = pattern.sub(lambda found: "\n" * found[0].count("\n"), text, count=1)
        if "<!DOCTYPE" in text.partition(f"<{root_name(file)}")[0]:
            raise MalformedError("its DTD does not end")
        yield text
        while chunk := stream.read(_CHUNK):
            yield decoder.decode(chunk)
        yield decoder.decode(b"", True)


def _events(file: SourceFile, encoding: str | None, is_streamed: bool) -> Iterator[Element | None]:
    """The root after each chunk, and None once it is whole."""
    parser = etree.XMLPullParser(
        ("start",),
        tag=f"{{*}}{root_name(file)}",
        resolve_entities=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
    )
    root: Any = None
    unread = nodes = 0
    try:
        for text in _texts(file, encoding):
            parser.feed(text.encode())
            root = next((element for _, element in parser.read_events()), None) if root is None else root
            if is_streamed and root is not None and len(root) > 1:
                unread = nodes = 0
            unread, nodes = unread + len(text), nodes + text.count("<") + text.count('="') + text.count("='")
            if unread > PIECE_LIMIT or nodes > NODE_LIMIT:
                raise InputError(
                    f"{file} holds a document or a record past the limit of {PIECE_LIMIT // 2**20} MiB, or of "
                    f"{NODE_LIMIT:,} tags and attributes. Export it without embedded attachments."
                )
            if root is not None:
                yield root
        parser.close()
    except etree.XMLSyntaxError as error:
        raise MalformedError(f"broken at line {error.lineno}") from None
    except (UnicodeError, LookupError):
        raise MalformedError("not text in its encoding") from None
    yield None


def read_document(file: SourceFile, encoding: str | None) -> Element:
    *_, root, _ = _events(file, encoding, is_streamed=False)
    assert root is not None
    return root


def read_pieces(file: SourceFile, encoding: str | None) -> Iterator[Piece]:
    """The root's children, each forgotten once the next is asked for."""
    counts: dict[object, int] = {}
    root = None
    for found in _events(file, encoding, is_streamed=True):
        root = root if found is None else found
        assert root is not None
        for element in list(root)[: None if found is None else -1]:
            counts[element.tag] = counts.get(element.tag, 0) + 1
            yield Piece(root, element, counts[element.tag])
            root.remove(element)


def as_text(element: Element) -> str:
    return etree.tostring(element, encoding="unicode", with_tail=False)
