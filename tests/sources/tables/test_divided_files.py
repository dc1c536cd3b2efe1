"""A large text table whose lines a cluster's workers parse, a run of them each."""

import gzip
import pickle
import random

import pytest
from studies import Study, as_if_large

from rwd2cdisc.database import connect
from rwd2cdisc.overlap import Workers
from rwd2cdisc.pipeline.settings_tables import store_settings
from rwd2cdisc.sources.ingest import ingest_source, parse_share

HEADER = "person_id,text,date"
PLAIN = ["p,Asthma,2020-01-01", "q,Gout,", "p,,2021", "q,Flu,2020-03-04"]
QUOTED = ['p,"Pain, chronic",2020-01-01', 'q,"the ""flu""",', "p, 氣喘 ,2020"]
# Each line of the first would pass for a row.
IRREGULAR = ['p,Gout,"2020\nq,Flu,2021"', 'p,"Two\nlines",2020', "", "p,Short", "p,Long,2020,x", HEADER]


@pytest.fixture(autouse=True)
def _every_file_is_large(monkeypatch):
    monkeypatch.setattr("rwd2cdisc.sources.tables.parsing.DIVIDED_BYTES", 30)
    with as_if_large():
        yield


def ingested(folder, content, shares=None, name="conditions.csv"):
    """The records and facts, and for each time that the workers were asked, whether all could read their lines."""
    answers = []

    def crew(_, jobs):
        with connect() as own:
            results = [job(own) for job in pickle.loads(pickle.dumps(list(jobs)))]
        answers.append(all(results))
        return results

    study = Study(folder).plain(persons=["person_id", "p", "q"])
    study.write(f"site/{name}", content)
    loaded = study.load()
    study.out.create()
    store_settings(loaded, study.out)
    with connect(study.out.warehouse) as db:
        ingest_source(db, loaded, "site", study.out, workers=shares and Workers(crew, shares))
    assert {each.name for each in study.out.file_store.glob("*/*/*")} == {"rows.parquet"}
    return (study.rows("from raw.records order by position"), study.rows("from raw.table_facts order by all")), answers


@pytest.mark.parametrize("seed", range(9))
def test_the_records_are_those_of_the_whole_file(tmp_path, seed):
    rng = random.Random(seed)
    lines = rng.choices(PLAIN, k=rng.randint(2, 30))
    for odd in ([], rng.choices(QUOTED, k=2), [rng.choice(IRREGULAR)])[seed % 3]:
        lines.insert(rng.randrange(len(lines)), odd)
    ending = rng.choice(["\n", "\r\n"])
    content = rng.choice(["", "\ufeff"]) + ending.join([HEADER, *lines]) + rng.choice(["", ending])
    divided, answers = ingested(tmp_path / "divided", content, shares=rng.choice([2, 3, 40]))
    assert divided == ingested(tmp_path / "whole", content)[0]
    assert answers == [seed % 3 != 2]


def test_a_cut_within_a_quoted_cell_makes_no_row_of_its_second_line(tmp_path):
    content = f"{HEADER}\n{IRREGULAR[0]}\n"
    (records, facts), answers = ingested(tmp_path, content, shares=len(content))
    assert (len(records), len(facts), answers) == (3, 1, [False])


def test_a_compressed_file_is_not_divided(tmp_path):
    content = gzip.compress("\n".join([HEADER, *PLAIN]).encode())
    (records, _), answers = ingested(tmp_path, content, shares=2, name="conditions.csv.gz")
    assert (len(records), answers) == (6, [])


@pytest.mark.parametrize(("observations", "parsed"), [(1, 2), (len(PLAIN) * 9, 3)])
def test_one_worker_takes_no_file_that_is_more_than_its_share(study, observations, parsed):
    loaded = study.plain(conditions=[HEADER, *PLAIN * 9], observations=[HEADER, *(PLAIN * 9)[:observations]]).load()
    study.out.create()
    for number in range(2):
        parse_share(loaded, "site", study.out, number, 2)
    assert len(list(study.out.file_store.glob("site/*"))) == parsed
