"""A workbook's cell means what it shows, and its record keeps what it stores."""

import io
import json
import random
import struct
import zipfile
from datetime import date, datetime, time, timedelta
from decimal import Decimal

import openpyxl
import pytest

from rwd2cdisc.files.workbooks import cells
from rwd2cdisc.files.workbooks.formats import shown_text
from rwd2cdisc.terminology.codelists import load_terminology
from rwd2cdisc.terminology.mappings import read_mappings


@pytest.mark.parametrize(
    ("stored", "code", "shown"),
    [
        (0.065, "0.0%", "6.5%"),
        (0.0653, "0%", "6.53%"),
        (1, "0%", "100%"),
        (6.5, '0.0"%"', "6.5%"),
        (250, "0.00", "250.00"),
        (8.45, "000.0#", "008.45"),
        (0.04, "0.0", "0.04"),
        (0.5, "#.00", "0.50"),
        (777310502, "00000000000", "00777310502"),
        (777310502, r"00000\-0000\-00", "00777-3105-02"),
        (1234567.5, "#,##0.00", "1234567.50"),
        (-2.5, "#,##0.00_);[Red](#,##0.00)", "-2.50"),
        (0, '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)', "0.00"),
        (0.5, '"<"General', "<0.5"),
        (40, '"1:"0', "1:40"),
        (0, '[=1]"Positive";[=0]"Negative";General', "Negative"),
        (150000, "0.00E+00", None),
        (0.5, "# ?/?", None),
        (1, "###-####", None),
        (date(1900, 1, 1), "mmm-yy", None),
        (5, ";;;", None),
        (True, "0.00", None),
        (time(1, 40), "h:mm", "1:40"),
        (time(13, 5), "h:mm AM/PM", "1:05 PM"),
        (time(0, 12, 30), "mm:ss", "12:30"),
        (timedelta(hours=25, minutes=30), "[h]:mm", "25:30"),
        (date(2021, 3, 1), "mmm-yy", "2021-03"),
        (date(2021, 3, 1), '[$-404]e"年"m"月"', "2021-03"),
        (date(2021, 1, 1), "yyyy", "2021"),
        (datetime(2021, 3, 4, 14, 30), "d/m/yyyy", None),
    ],
)
def test_a_format_gives_what_the_cell_shows(stored, code, shown):
    assert shown_text(stored, code) == shown


def test_no_format_of_digits_changes_a_number():
    rng = random.Random(0)
    for _ in range(2000):
        number = round(rng.uniform(-1, 1) * 10 ** rng.randrange(7), rng.randrange(6))
        code = rng.choice(["0", "#", "000", "#,##0", "??0"]) + rng.choice(["", ".0", ".000", ".##", ".0?"])
        assert Decimal(shown_text(number, code)) == Decimal(str(number))
        assert Decimal(shown_text(number, code + "%")[:-1]) == Decimal(str(number)) * 100


def formatted(rows, merged=()):
    """A cell is a value, or a value with its format."""
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for number, row in enumerate(rows, 1):
        for place, cell in enumerate(row, 1):
            value, code = cell if isinstance(cell, tuple) else (cell, "General")
            book.active.cell(number, place, value).number_format = code
    for cell_range in merged:
        book.active.merge_cells(cell_range)
    book.save(buffer)
    return buffer.getvalue()


RESULTS = [
    ["person_id", "text", "value", "unit", "code", "date", "high"],
    [(7, "000"), "percent", (0.065, "0.0%"), None, (250, "0.00"), (date(2021, 3, 1), "mmm-yy"), (0.06, "0%")],
    [None, "merged", "6,5 %", "%"],
    [7, "titre", (time(1, 40), "h:mm")],
    [7, "typed", 1.025],
    [7, "padded", (5, "0.000")],
    [7, "written", "5.000"],
    [7, "minus", "−2,5"],
    [7, "error", "#DIV/0!"],
    [7, "worded", (5, '0.0 "mg"')],
    [7, "other unit", "45%", "L/L"],
]


@pytest.fixture(scope="module")
def book(shared_study):
    shared_study.write("site/persons.csv", "person_id\n7\n")
    shared_study.write("site/observations.xlsx", formatted(RESULTS, ["A2:A3"]))
    return shared_study.source("site", "tables", decimal_mark="comma").ingest()


def test_results_are_read_as_they_are_shown(book):
    assert {text: tuple(rest) for text, *rest in book.rows("select text, value, unit.text from raw.table_facts")} == {
        "percent": ("6.5", "%"),
        "merged": ("6.5", "%"),
        "titre": ("1:40", None),
        "typed": ("1.025", None),
        "padded": ("5.000", None),
        "written": ("5000", None),
        "minus": ("-2.5", None),
        "error": (None, None),
        "worded": ("5.0", None),
        "other unit": ("45%", "L/L"),
    }


def test_codes_dates_and_limits_are_too_but_a_persons_id_is_what_is_stored(book):
    assert book.rows("select code, start_date, high from raw.table_facts where text = 'percent'") == [
        ("250.00", "2021-03", "6")
    ]
    assert book.rows("select distinct person_id from raw.table_facts") == [("7",)]


def test_the_log_and_the_record_keep_what_is_stored(book):
    assert set(book.rows("select unnest(staged, recursive := true) from raw.table_facts")) >= {
        ("value", "0.065", "6.5%", "CELL_AS_SHOWN"),
        ("value", "6.5%", "6.5", "PERCENT_AS_UNIT"),
        ("code", "250", "250.00", "CELL_AS_SHOWN"),
        ("value", "#DIV/0!", None, "CELL_ERROR"),
    }
    ((body,),) = book.rows("select body from raw.records where locator = 'sheet Sheet, row 2'")
    assert json.loads(body)["value"] == "0.065"


@pytest.mark.parametrize(("book", "text", "person"), [("persons", "conditions", "7"), ("conditions", "persons", "007")])
def test_an_id_shown_with_zeros_meets_the_same_id_in_a_text_file(study, book, text, person):
    study.write(f"site/{book}.xlsx", formatted([["person_id", "text"], [(7, "000"), "Gout"]]))
    study.write(f"site/{text}.csv", "person_id,text\n007,Gout\n")
    ids = "select person_id from raw.table_persons union all select person_id from raw.table_facts"
    assert study.source("site", "tables").ingest().rows(ids) == [(person,), (person,)]


def test_a_mapping_names_a_code_as_it_is_shown_and_a_failed_lookup_maps_nothing(study):
    header = ["variable", "source_value", "target_value"]
    study.write("a.xlsx", formatted([header, ["MHTERM", (250, "0.00"), "Diabetes"], ["MHTERM", "x", "#N/A"]]))
    study.write("b.csv", ",".join(header) + "\nMHTERM,y,#N/A\n")
    loaded = study.plain(persons=["person_id", "1"]).load(mappings=["a.xlsx", "b.csv"])
    assert [each.source_value for each in read_mappings(loaded, load_terminology())] == ["250.00"]


def test_a_workbook_whose_formats_cannot_be_read_is_noted(study, monkeypatch):
    monkeypatch.setattr(cells.xlsx, "read_looks", lambda *_: None)
    study.write("site/persons.xlsx", formatted([["person_id"], [7]]))
    notes = study.source("site", "tables").ingest().rows("select rule, file from raw.notes")
    assert notes == [("CELL_FORMATS_NOT_READ", "persons.xlsx")]


def test_an_opendocument_sheet_gives_its_formats_and_merged_cells():
    spaces = {"o": "office", "t": "table", "s": "style", "n": "datastyle"}
    declared = " ".join(f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for k, name in spaces.items())
    content = f"""<o:document-content {declared}>
        <n:percentage-style s:name="P"><n:number n:decimal-places="1"/><n:text>%</n:text></n:percentage-style>
        <n:number-style s:name="Z"><n:number n:decimal-places="0" n:min-integer-digits="5"/></n:number-style>
        <s:style s:name="p" s:family="table-cell" s:data-style-name="P"/>
        <s:style s:name="z" s:family="table-cell" s:data-style-name="Z"/>
        <t:table t:name="A"><t:table-column/><t:table-column t:default-cell-style-name="z"/>
        <t:table-row t:number-rows-repeated="2"><t:table-cell/></t:table-row>
        <t:table-row><t:table-cell t:style-name="p" o:value-type="percentage" t:number-rows-spanned="2"/>
        <t:table-cell o:value-type="float"/></t:table-row></t:table></o:document-content>"""
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr("content.xml", content)
    looks = cells.read_looks(buffer.getvalue(), "A")
    assert [shown_text(0.065, looks.formats[2][0]), shown_text(42, looks.formats[2][1])] == ["6.5%", "00042"]
    assert looks.merged == [(2, 3, 0)]


def test_an_old_excel_sheet_gives_its_formats_and_errors():
    def record(kind, layout, *values):
        return struct.pack(f"<HH{layout}", kind, struct.calcsize(f"<{layout}"), *values)

    def globals_of(sheet_at):
        styles = b"".join(record(0xE0, "HHH14x", 0, number_format, 0xFFF4) for number_format in (0, 10))
        return record(0x809, "HH12x", 0x600, 5) + styles + record(0x85, "IHBB1s", sheet_at, 0, 1, 0, b"A") + end

    end = record(0x0A, "")
    percent, error = record(0x203, "HHHd", 0, 0, 1, 0.065), record(0x205, "HHHBB", 0, 1, 0, 7, 1)
    sheet = record(0x809, "HH12x", 0x600, 0x10) + percent + error + end
    looks = cells.read_looks(globals_of(len(globals_of(0))) + sheet, "A")
    assert (looks.formats, looks.errors) == ({0: {0: "0.00%"}}, {0: {1: "#DIV/0!"}})
