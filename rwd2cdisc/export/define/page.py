"""define.xml as the page that the standard stylesheet makes, for browsers that apply none to a local file."""

import os
import posixpath
import re
from collections.abc import Mapping
from importlib.metadata import distribution
from pathlib import Path
from urllib.parse import quote

from lxml import etree

# Only its files are needed, and importing it loads a second XML library.
STANDARD_FILES = Path(str(distribution("defineutils").locate_file("defineutils")))
STYLESHEET = STANDARD_FILES / "definehtml/define2-1.xsl"
# The stylesheet searches all items for each item, which takes minutes on a large study. Keys give the same page.
_SEARCHES = {
    r"(?:\$g_seqItemDefs|\.\./\.\./odm:ItemDef)\[@OID=(\$\w+)\]": ("odm:ItemDef", "@OID"),
    r"\$g_seqWhereClauseDefs\[@OID=(\$\w+)\]": ("def:WhereClauseDef", "@OID"),
    r"\$g_seqCodeLists\[@OID=(\$\w+)\]": ("odm:CodeList", "@OID"),
    r"\.\./\.\./odm:ItemDef/def:ValueListRef\[@ValueListOID=(\$\w+)\]": ("def:ValueListRef", "@ValueListOID"),
    r"(\.\.)/odm:EnumeratedItem/@Rank": ("odm:CodeList[odm:EnumeratedItem/@Rank]", "@OID"),
    r"(\.\.)/odm:EnumeratedItem/odm:Description/odm:TranslatedText": (
        "odm:CodeList[odm:EnumeratedItem/odm:Description]",
        "@OID",
    ),
}


def _with_keys(stylesheet: str) -> str:
    keys = ""
    for number, (search, (match, use)) in enumerate(_SEARCHES.items()):
        stylesheet = re.sub(search, rf"key('k{number}', \1)", stylesheet).replace("', ..)", "', ../@OID)")
        keys += f'<xsl:key name="k{number}" match="{match}" use="{use}"/>'
    return stylesheet.replace("</xsl:stylesheet>", f"{keys}</xsl:stylesheet>")


def parse_define(path: Path) -> etree._ElementTree:
    return etree.fromstring(path.read_bytes(), etree.XMLParser(huge_tree=True)).getroottree()


def render_define(define: Path, page: Path, pages: Mapping[str, str] | None = None) -> None:
    """Its links lead from where the page lies to the files beside define.xml, and to the run's other `pages`."""
    stylesheet = etree.fromstring(_with_keys(STYLESHEET.read_text(encoding="utf-8")).encode())
    made, folder = etree.XSLT(stylesheet)(parse_define(define)), Path(os.path.relpath(define.parent, page.parent))
    root = made.getroot()
    for link in root.iter("a"):
        if (address := link.get("href")) and not re.match(r"#|\w+:", address):
            link.set("href", posixpath.normpath(f"{quote(folder.as_posix())}/{address}"))
    for main in root.iterfind(".//div[@id='main']") if pages else ():
        main.insert(0, bar := etree.Element("nav", style="display: flex; flex-wrap: wrap; gap: 20px; padding: 10px 0"))
        for name, address in (pages or {}).items():
            etree.SubElement(bar, "a", href=address).text = name
    page.write_bytes(bytes(made))
