"""The reviewer's guides, read as PDF and Word."""

import csv
import json
import re
from pathlib import Path
from string import Formatter

import docx
import pypdf
import pytest
import yaml
from lxml import etree
from two_arms import two_arms

from orchestration.cli import main
from rwd2cdisc.bundle import read_seed
from rwd2cdisc.errors import InputError
from rwd2cdisc.guide import pdf
from rwd2cdisc.guide.sponsor_text import markdown_blocks
from rwd2cdisc.pipeline.run import package_folder

pytestmark = pytest.mark.slow

PROSE = '# Aim\n\nTo *compare* #panic("x") <b>and</b> $1 @me.\n\n- one\n- two\n\n| a | b |\n|---|---|\n| 1 | 2 |\n'
needs_font = pytest.mark.skipif(not pdf.chinese_font(None), reason="no Traditional Chinese font is installed")


@pytest.fixture(scope="module")
def built(shared_study):
    shared_study.write("protocol.md", PROSE)
    explanation = {"rule": "EVENT_BEFORE_BIRTH", "text": "The site entered the mother's history."}
    return two_arms(shared_study).build(
        guide={"prose": {"protocol": "protocol.md"}}, conformance={"explanations": [explanation]}
    )


@pytest.fixture(scope="module")
def run(built):
    return built.publish()


def guide(run, part="sdtm"):
    return pypdf.PdfReader(next(package_folder(run, "T", part).glob("*.pdf")))


def text_of(reader):
    return re.sub(r"\s+", " ", " ".join(page.extract_text() for page in reader.pages))


def tables_of(run, name="csdrg"):
    return [
        [cell.text for cell in row.cells] for table in docx.Document(run / f"{name}.docx").tables for row in table.rows
    ]


@pytest.mark.parametrize("part", ["sdtm", "adam"])
def test_a_guide_has_bookmarks_embedded_fonts_and_links_that_resolve(run, part):
    reader, folder = guide(run, part), package_folder(run, "T", part)
    assert "Introduction" in reader.outline[0].title
    fonts = [font.get_object() for page in reader.pages for font in page["/Resources"]["/Font"].values()]
    assert all({"/FontFile2", "/FontFile3"} & set(font["/DescendantFonts"][0]["/FontDescriptor"]) for font in fonts)
    assert len(reader.pages[1]["/Annots"]) > 10
    links = [note.get_object().get("/A", {}).get("/URI") for page in reader.pages for note in page.get("/Annots", [])]
    assert "define.xml" in links
    assert all((folder / link).is_file() for link in links if link)
    leaves = etree.parse(folder / "define.xml").xpath("//*[local-name() = 'leaf']/@*[local-name() = 'href']")
    assert [leaf for leaf in leaves if leaf.endswith("drg.pdf")]
    assert all((folder / leaf).is_file() for leaf in leaves)


def test_the_sponsors_text_is_quoted_and_never_run(run):
    text = text_of(guide(run))
    assert 'To compare #panic("x") <b>and</b> $1 @me.' in text
    assert "The site entered the mother's history." in text
    assert "introduction" in (missing := json.loads((run / "manifest.json").read_bytes())["without_prose"])
    assert "protocol" not in missing


@pytest.mark.parametrize("name", ["csdrg", "adrg"])
def test_a_guide_names_no_key_of_the_study_file(run, name):
    word = docx.Document(run / f"{name}.docx")
    text = " ".join([*(each.text for each in word.paragraphs), *(cell for row in tables_of(run, name) for cell in row)])
    assert re.findall(r"\b[a-z]+_[a-z_]+\b(?!\.csv)|study\.yaml|guide\.prose", text) == []


def test_a_table_in_word_repeats_its_head_on_each_page(run):
    rows = [row for table in docx.Document(run / "csdrg.docx").tables for row in table.rows]
    repeated = [bool(row._tr.xpath("w:trPr/w:tblHeader")) for row in rows]
    assert any(repeated)
    assert repeated == [bool(row.cells[0].paragraphs[0].runs[0].bold) for row in rows]


def test_the_guide_follows_the_template_and_lists_dictionaries_and_the_fdas_rules(run):
    titles = [each.title.partition(" ")[2] for each in guide(run).outline if not isinstance(each, list)]
    assert titles[:5] == [
        "Introduction",
        "Protocol description",
        "Subject data description",
        "Data conformance summary",
        "Real-world data sources",
    ]
    rows = {row[0]: row[1:] for row in tables_of(run)}
    assert "ICD-9-CM v32" in rows["ICD-9-CM"][0]
    assert {"LOINC", "GEM from ICD-9-CM"} <= rows.keys()
    assert rows["SD1210, SD1240"][1] == "DM: 3 of 3 rows."


def test_the_numbers_are_the_runs(run):
    rows = tables_of(run)
    assert ["site", "19", "16", "0", "3", "0", "0"] in rows
    assert ["↓ Remaining: 3", "Less 1 who lack: At least 18 years old on the index date"] in rows
    assert ["site", "condition", "ICD9CM", "1", "2014-03", "2014-03"] in rows
    assert ["BLEED", "Bleeding", "FLX", "2", "1", "1.3"] in tables_of(run, "adrg")


def test_each_decision_counts_the_subjects_that_it_touches_by_arm(run):
    with (run / "audit/impact.csv").open() as lines:
        touched = {
            (row["decision"], row["arm"]): row["subjects"] for row in csv.DictReader(lines) if row["subjects"] != "0"
        }
    assert touched == {(decision, "FLX"): "1" for decision in ("sex", "race", "approximate_icd", "prescribed")}


@pytest.mark.long
def test_impact_reruns_the_study_and_the_next_guide_quotes_it_while_the_inputs_stand(built, run, capsys):
    assert main(["impact", str(built.folder), "--out", str(built.out.root)]) == 0
    rows = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert ["as", "chosen", "FLX", "2", "1", "BLEED", "1", "1.3", "79.75"] in rows
    assert ["exposure_from", "dispensed", "FLX", "1", "1", "BLEED", "1", "0.5", "199.59"] in rows
    assert ["sex_from", "gender_identity", "FLX", "2", "0", "BLEED", "1", "1.3", "79.75"] in rows
    assert built.out.run() == run
    assert "199.59" not in text_of(guide(run))
    assert "199.59" in text_of(guide(built.publish()))
    built.rows("update raw.files set sha256 = 'another'")
    assert "199.59" not in text_of(guide(built.publish()))


@needs_font
def test_for_taiwan_the_guides_are_in_traditional_chinese(built, run):
    built.load(regulator="tfda")
    chinese = built.publish()
    built.load(regulator="fda")
    assert "真實世界數據" in text_of(guide(chinese)).replace(" ", "")
    assert "Introduction" not in text_of(guide(chinese)) + text_of(guide(chinese, "adam"))


def test_a_missing_font_is_refused_before_any_work(study, monkeypatch):
    monkeypatch.setattr(pdf, "chinese_font", lambda stated: None)
    with pytest.raises(InputError, match="fonts-noto-cjk"):
        study.fhir([]).ingest(regulator="tfda")


def test_a_font_file_must_be_one(study):
    study.write("fonts/mine.ttf", "no font")
    with pytest.raises(InputError, match="holds no font"):
        study.fhir([]).ingest(guide={"font": "fonts/mine.ttf"})


def test_both_languages_have_every_wording_with_the_same_places_and_columns():
    def shapes(language):
        wordings = yaml.safe_load(Path(pdf.__file__).with_name(f"{language}.yaml").read_text())
        texts = {key: text for key, text in wordings.items() if isinstance(text, str)}
        return {
            key: ({name for _, name, _, _ in Formatter().parse(text) if name} - {"structure"}, text.count("|"))
            for key, text in texts.items()
        }

    english, chinese = shapes("en"), shapes("zh")
    assert {key: chinese.get(key) for key in english} == english


def test_every_rule_is_translated():
    assert [row["rule"] for row in read_seed("rules_zh") if row["rationale"] and row["impact"]] == [
        row["rule"] for row in read_seed("rules")
    ]


def test_markdown_becomes_blocks_below_the_sections_heading():
    heading, _, one, _, table = markdown_blocks(PROSE, 2)
    assert (heading["level"], one["marker"], table["head"], table["rows"]) == (3, "•", ["a", "b"], [["1", "2"]])
