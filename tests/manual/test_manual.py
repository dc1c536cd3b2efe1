"""The manual: its links, the pages that are made from the source, and the tutorial's commands."""

import os
import re
import subprocess
import sysconfig

import pytest

from orchestration.cli import command_parsers, main
from rwd2cdisc.bundle import DOCS, ROOT, read_seed
from rwd2cdisc.manual.reference import reference_pages, remedies

PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]


def without_code(page):
    return re.sub(r"(?ms)^ *```.*?^ *```", "", page.read_text(encoding="utf-8"))


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", without_code(page))
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def test_every_link_leads_to_a_page_and_a_heading():
    broken = []
    for page in PAGES:
        for name, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", without_code(page)):
            target = page.parent / name if name else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {name}#{anchor}")
    assert broken == []


def test_the_readme_leads_to_every_page():
    assert [each.name for each in PAGES[1:] if f"(docs/{each.name})" not in PAGES[0].read_text()] == []


def test_the_pages_that_are_made_from_the_source_are_current():
    pages = reference_pages(command_parsers())
    stale = [name for name, text in pages.items() if (DOCS / name).read_text(encoding="utf-8") != text]
    assert len(pages) == 4
    assert stale == [], "run python -m orchestration.write_manual"


def test_each_finding_has_a_remedy_and_each_argument_a_meaning():
    assert set(remedies()) == {row["rule"] for row in read_seed("rules") if row["severity"]}
    assert all(remedies().values())
    assert "` |  |" not in reference_pages(command_parsers())["commands.md"]


def test_a_message_names_only_pages_that_the_command_can_print(capsys):
    files = [each for top in ("rwd2cdisc", "orchestration") for each in (ROOT / top).rglob("*.[py][ya]*")]
    texts = [each.read_text(encoding="utf-8") for each in files if each.suffix in (".py", ".yaml")]
    named = {name for text in texts for name in re.findall(r"rwd2cdisc manual ([a-z-]+)", text)}
    assert len(named) > 2
    for name in named:
        assert main(["manual", name]) == 0
        assert capsys.readouterr().out.startswith("# ")
    assert main(["manual", "profile"]) == 2
    assert 'Did you mean "profiles"?' in capsys.readouterr().err


@pytest.mark.slow
def test_the_tutorials_commands_print_what_it_shows(tmp_path):
    tutorial = (DOCS / "tutorial.md").read_text(encoding="utf-8")
    steps = re.findall(r"(?ms)^```sh\n(.*?)^```\n(?:\n```text\n(.*?)^```)?", tutorial)
    environment = os.environ | {"PATH": sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]}
    assert len(steps) > 8
    for commands, shown in steps:
        done = subprocess.run(
            ["sh", "-ec", commands], cwd=tmp_path, env=environment, text=True, stdout=-1, stderr=subprocess.STDOUT
        )
        assert done.returncode == (2 if "Mistakes that would stop" in shown else 0), done.stdout
        pattern = "".join(r"(?s:.*)" if line == "..." else re.escape(line) + r"\n" for line in shown.splitlines())
        assert re.fullmatch(pattern, done.stdout), done.stdout
