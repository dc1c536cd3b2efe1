"""Columns whose names differ only in case or sign."""

import pytest

from rwd2cdisc.errors import InputError

PROFILE = """
tables:
  t:
    columns: {columns}
    gives:
      - {{to: persons, fields: {{person_id: id}}}}
      - {{to: observations, fields: {{person_id: id, text: {{value: T}}, {fields}}}}}
"""


def read(study, fields, columns="{}"):
    study.write("site/t.csv", "id,Neut%,Neut#,Na,NA\n1,60,4.2,140,x")
    study.write("p.yaml", PROFILE.format(fields=fields, columns=columns))
    return study.source("site", "tables", profile="p.yaml").ingest()


@pytest.mark.parametrize(
    ("fields", "columns", "values"),
    [
        ('value: "Neut%", low: "Neut#"', "{}", ("60", "4.2")),
        ("value: NA, low: Na", "{}", ("x", "140")),
        ("value: {sql: share || '!'}, low: neut", '{share: "Neut%", neut: "Neut#"}', ("60!", "4.2")),
    ],
)
def test_each_is_named_exactly_or_under_a_name_of_its_own(study, fields, columns, values):
    assert read(study, fields, columns).rows("select value, low from raw.table_facts") == [values]
    assert len(study.rows("from raw.field_use where use = 'unread'")) == 2


def test_a_name_that_could_mean_either_is_refused_with_the_remedy(study):
    with pytest.raises(InputError, match=r'"Neut%" and "Neut#", and .*fields.value could mean either.* write the name'):
        read(study, "value: neut")
