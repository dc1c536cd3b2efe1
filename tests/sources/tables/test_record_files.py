"""A large table's records stay in the file store. They must be those that a small table would give."""

import random
import shutil

import pytest
from studies import Study, as_if_large

from rwd2cdisc.files import scanning

pytestmark = pytest.mark.slow

HEADER = "person_id,code,value,date"
USUAL = ["p,K,4.1,2020-01-01", "p,K,4.1,2020-01-01", "q,NA,,2020-01-02", "q,a b,140,2020-01"]
ODD = [
    'p,"a,b",1,2020-01-01', 'p,"two\nlines",1,2020-01-01', "p, K ,4.1,2020-01-01", "p,K,4.1,2020-01-01 ", " p,K,1,2020",
    "p,鉀,4.1,2020-01-01", "p,a\\b,1,2020", "p,a\tb,1,2020", "p,ragged", "p,K,1,2020,more", ",,,", "", HEADER, 'p,"",1,2020',
]  # fmt: skip


def write_files(study, rng, odd):
    study.plain(persons=["person_id", "p", "q"])
    for number in range(3):
        rows, end = rng.choices(USUAL, k=8), rng.choice(["\n", "\r\n"])
        if number == 1 and odd is not None:
            rows.insert(rng.randrange(9), odd)
        study.write(f"site/observations_{number}.csv", end.join([HEADER, *rows]) + rng.choice([end, ""]))


def read(study):
    shutil.rmtree(study.out.work, ignore_errors=True)
    names, rows = ("records", "table_facts", "table_persons", "field_use"), study.ingest().rows
    return {name: sorted(map(repr, rows(f"from raw.{name}"))) for name in names}


@pytest.mark.parametrize(("seed", "odd"), list(enumerate([None, *ODD])))
def test_records_have_the_same_ids_places_and_text_either_way(tmp_path, monkeypatch, seed, odd):
    monkeypatch.setattr(scanning, "_CHUNK", 30)
    write_files(study := Study(tmp_path), random.Random(seed), odd)
    with as_if_large():
        large = read(study)
    counts = "select (select count(*) from raw.stored_records), (select count(*) > 15 from raw.later_copies)"
    assert study.rows(counts) == [(0, True)]
    monkeypatch.setattr(scanning, "_is_bare", lambda *_: False)
    assert large == read(study)


def test_facts_in_a_table_of_their_own_lose_a_percent_sign_and_find_their_person(study):
    study.plain(persons=["person_id", "1"], observations=[HEADER, "1.0,A1C,6.5%,2020-01-01"])
    with as_if_large():
        facts = study.ingest().rows("select source, entity, part, person_id, value, unit.text from raw.table_facts")
    assert facts == [("site", "observation", "observations", "1", "6.5", "%")]
    assert study.rows("from raw.common_facts") == []


def test_an_out_folder_that_was_moved_or_cleaned_reads_its_large_tables_again(tmp_path):
    write_files(study := Study(tmp_path / "here"), random.Random(0), None)
    with as_if_large():
        records = study.ingest().rows("from raw.records order by position")
        moved = Study(study.folder.rename(tmp_path / "there")).source("site", "tables")
        assert moved.ingest().rows("from raw.records order by position") == records
        shutil.rmtree(moved.out.file_store)
        assert moved.ingest().rows("from raw.records order by position") == records
