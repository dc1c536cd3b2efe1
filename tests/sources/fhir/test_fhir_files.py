import gzip
import io
import json
import random
import zipfile

import pytest
from fhir import bundle, condition, patient

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.sources.fhir import entries

RESOURCES = [patient("p", name=[{"text": "陳 é"}]), condition("p")]
LINES = "\n".join(json.dumps(each, ensure_ascii=False) for each in RESOURCES)


def zipped(**members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "locators"),
    [
        ("a.ndjson", f"\n{LINES}\n\n".encode(), ["line 2", "line 3"]),
        ("a.ndjson", LINES.replace("\n", "\r\n").encode("utf-8-sig"), ["line 1", "line 2"]),
        ("a.json", LINES.encode("utf-16"), ["line 1", "line 2"]),
        ("a.ndjson.gz", gzip.compress(LINES.encode()), ["line 1", "line 2"]),
        ("a.zip", zipped(export=LINES), ["line 1", "line 2"]),
        ("a.json", json.dumps(bundle(*RESOURCES), indent=2).encode(), ["entry[0]", "entry[1]"]),
        ("a.json", json.dumps(bundle(bundle(*RESOURCES))).encode(), ["entry[0], entry[0]", "entry[0], entry[1]"]),
        ("a.json", json.dumps(RESOURCES).encode(), ["[0]", "[1]"]),
    ],
    ids=range(8),
)
def test_every_packaging_gives_the_same_records(study, name, content, locators):
    study.write(f"ehr/{name}", content)
    found = study.source("ehr", "fhir").ingest().rows("select kind, locator, fault from raw.records order by position")
    assert found == [("Patient", locators[0], None), ("Condition", locators[1], None)]


def test_a_record_keeps_its_id_when_others_come_and_go(study):
    ids = "select record_id from raw.records where kind = 'Patient'"
    before = study.fhir(RESOURCES).ingest().rows(ids)
    (study.folder / "ehr/data.ndjson").unlink()
    study.write("ehr/renamed.ndjson", f"{json.dumps(condition('q'))}\n{json.dumps(RESOURCES[0])}")
    assert study.ingest().rows(ids) == before


def test_files_that_are_not_fhir_are_accounted_for_whole(study):
    study.write("ehr/log.ndjson", '{"event": "kickoff"}')
    study.write("ehr/notes.txt", "Delivered on Monday")
    found = study.fhir(RESOURCES).ingest().rows("select file, use from raw.files order by 1")
    assert found == [("data.ndjson", "read"), ("log.ndjson", "not read"), ("notes.txt", "not read")]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.ndjson", json.dumps(condition("p", clinicalStatus="active")), "line 1: this is FHIR STU3"),
        ("a.ndjson", '{"a":' * 101 + "1" + "}" * 101, "line 1: nested deeper than the limit of 100"),
        ("a.ndjson", "{" + " " * 2000 + "}", "line 1: longer than the limit"),
        ("a.ndjson.gz", gzip.compress(LINES.encode())[:-12], "damaged or cut short"),
        ("a.xml", "<Patient/>", "holds no FHIR JSON"),
        (".hidden", "", "is empty"),
    ],
    ids=range(6),
)
def test_unusable_input_is_refused_with_its_cause(study, monkeypatch, name, content, message):
    monkeypatch.setattr(entries, "LINE_LIMIT", 1000)
    study.write(f"ehr/{name}", content)
    with pytest.raises(InputError, match=message):
        study.source("ehr", "fhir").ingest()


def random_value(rng, depth=0):
    if depth > 3 or rng.random() < 0.4:
        return rng.choice([None, True, 1.5, -7, "", '"]},{\\', "entry", "Bundle", "\n é 陳"])
    items = [random_value(rng, depth + 1) for _ in range(rng.randrange(4))]
    return items if rng.random() < 0.5 else {f"k{n}": item for n, item in enumerate(items)}


@pytest.mark.parametrize("seed", range(40))
def test_any_bundle_is_cut_into_its_entries_and_a_cut_off_one_is_quarantined_whole(tmp_path, seed):
    rng = random.Random(seed)
    whole = bundle(*({"resourceType": "Basic", "x": random_value(rng)} for _ in range(rng.randrange(1, 6))))
    text = json.dumps(whole, indent=rng.choice([None, 0, 2]), sort_keys=rng.random() < 0.5, ensure_ascii=seed % 2)
    file = SourceFile(tmp_path / "a.json", "a.json")
    file.path.write_text(text, encoding="utf-8")
    assert [json.loads(record.body) for record in entries.read_records(file, None)] == whole["entry"]
    file.path.write_text(text[: rng.randrange(1, len(text))], encoding="utf-8")
    assert [record.fault for record in entries.read_records(file, None)] == ["RECORD_UNREADABLE"]
