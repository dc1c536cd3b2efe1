"""What the profile language does beyond the documented example. One ingest serves all."""

import random

import pytest

from rwd2cdisc.database import connect
from rwd2cdisc.sources.tables.whole_numbers import whole

PROFILE = """
tables:
  people:
    gives:
      - {to: persons, fields: {person_id: id, deceased: dead, sex: {column: sex, map: {1: Male, 2: Female}}}}
  items: {lookup: true}
  codes: {lookup: true}
  lines:
    join:
      drug: {table: items, on: item}
      icd: {table: codes, on: {dx1: code}}
    derive:
      loud: upper(drug.name)
    gives:
      - {to: medications, fields: {person_id: id, text: loud}}
      - to: conditions
        each: dx{n}
        exclude: [{when: "paid{n} = 'N'", rule: CLAIM_DENIED}]
        fields: {person_id: id, code: "{column}", text: icd.name}
"""
FILES = {
    "people": "id,sex,dead\n1,2.0,Dead\n2,1,0\n3,1,unknown\n4,1,moved away\n5,1,1.0",
    "items": "item,name,price\n17,Metformin,3",
    "codes": "code,name\n250,Diabetes\n250.1,Ketoacidosis",
    "lines": "id,item,dx1,paid1,dx2,paid2\n1.0,17.0,250.0,Y,401.9,N",
}


@pytest.fixture(scope="module")
def ingested(shared_study):
    for name, text in FILES.items():
        shared_study.write(f"site/{name}.csv", text)
    shared_study.write("site.yaml", PROFILE)
    return shared_study.source("site", "tables", profile="site.yaml").ingest()


def test_ids_keys_and_mapped_codes_match_when_one_table_has_them_as_floats(ingested):
    assert ingested.rows("select person_id, text from raw.table_facts where entity = 'medication'") == [
        ("1", "METFORMIN")
    ]
    assert ingested.rows("select sex.text from raw.table_persons where person_id = '1'") == [("Female",)]


def test_a_code_with_a_point_is_no_float(ingested):
    assert ingested.rows("select text from raw.table_facts where code = '250.0'") == [(None,)]


def test_an_outputs_exclusion_spares_the_rest_of_the_row(ingested):
    assert ingested.rows("select code, verdict from raw.table_facts where entity = 'condition' order by 1") == [
        ("250.0", None),
        ("401.9", "CLAIM_DENIED"),
    ]


def test_a_flag_that_is_neither_yes_nor_no_is_reported(ingested):
    assert ingested.rows("select person_id from raw.table_persons where deceased order by 1") == [("1",), ("5",)]
    assert ingested.rows("select rule, file, detail from raw.notes") == [
        ("FLAG_NOT_KNOWN", "people", "deceased, in 1 of its rows")
    ]


def test_a_column_that_a_derivation_takes_through_a_join_is_read(ingested):
    assert ingested.rows("select field, use from raw.field_use where kind = 'items' order by 1") == [
        ("item", "read"),
        ("name", "read"),
        ("price", "unread"),
    ]


def test_a_whole_number_loses_its_fraction_and_no_other_text_changes():
    chance = random.Random(1)
    numbers = [str(chance.randint(-(2**63), 2**63)) for _ in range(50)]
    expected = {number + chance.choice((".0", ",0", ".00", ".000000")): number for number in numbers}
    expected |= {"3e+06": "3000000"} | {each: each for each in ("1.000", "1.05", "V10.0", "1.0.0", "1.2e+15", "007")}
    found = connect().execute(f"select cell, {whole('cell')} from unnest(?) as cells (cell)", [list(expected)])
    assert dict(found.fetchall()) == expected
