"""Small builders for the elements of Define-XML."""

import re

from lxml import etree

NAMESPACES = {
    None: "http://www.cdisc.org/ns/odm/v1.3",
    "def": "http://www.cdisc.org/ns/def/v2.1",
    "xlink": "http://www.w3.org/1999/xlink",
}
_WITH_RESULTS = NAMESPACES | {"arm": "http://www.cdisc.org/ns/arm/v1.0"}
Element = etree._Element
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _qualified(name: str, default: str | None) -> str:
    prefix, _, local = name.rpartition("_")
    namespace = _WITH_RESULTS[prefix] if prefix else default
    return f"{{{namespace}}}{local}" if namespace else local


def element(tag: str, /, *children: Element | None, text: str | None = None, **attributes: object) -> Element:
    """`def_Origin` stands for def:Origin. Children and attributes that are None are left out."""
    declared = _WITH_RESULTS if tag.startswith("arm_") else NAMESPACES
    made = etree.Element(_qualified(tag, NAMESPACES[None]), nsmap=declared)  # type: ignore[arg-type]
    for name, value in attributes.items():
        if value is not None:
            made.set(_qualified(name, None), _NOT_XML.sub("\ufffd", str(value)))
    made.text = text and _NOT_XML.sub("\ufffd", text)
    made.extend(child for child in children if child is not None)
    return made


def declare_results(root: Element) -> None:
    """Moves the namespace of the analysis results to the root, where readers of define.xml look for it."""
    etree.cleanup_namespaces(root, top_nsmap={"arm": _WITH_RESULTS["arm"]})


def translated(tag: str, text: str) -> Element:
    inner = element("TranslatedText", text=text)
    inner.set("{http://www.w3.org/XML/1998/namespace}lang", "en")
    return element(tag, inner)


def description(text: str) -> Element:
    return translated("Description", text)
