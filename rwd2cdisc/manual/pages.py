"""The manual's pages, which an installed package has too."""

from rwd2cdisc.bundle import DOCS
from rwd2cdisc.errors import InputError, suggestion


def page_text(name: str | None) -> str:
    """Without a name, the list of pages."""
    pages = {path.stem: path.read_text(encoding="utf-8") for path in sorted(DOCS.glob("*.md"))}
    if name is None:
        titles = (f"  {each:<20}{text.partition(chr(10))[0].lstrip('# ')}\n" for each, text in pages.items())
        return (
            f"{''.join(titles)}\nRead one with `rwd2cdisc manual PAGE`, beginning with tutorial. They lie in {DOCS}.\n"
        )
    if (stem := name.removeprefix("docs/").removesuffix(".md")) not in pages:
        raise InputError(f'The manual has no page "{name}". {suggestion(stem, pages)}')
    return pages[stem]
