import pytest

from rwd2cdisc.errors import InputError
from rwd2cdisc.study.load import load_study

VALID = """\
study: {id: "007", title: T, sponsor: S, start_date: 2024-01-15, country: NOR}
sources:
  ehr:
    format: fhir
    kind: ehr
    path: .
"""


def test_values_stay_as_written(study):
    settings = load_study(study.write("study.yaml", VALID.replace('"007"', "007").replace("T,", "no,"))).settings
    assert (settings.study.id, settings.study.title) == ("007", "no")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("kind:", "knid:", 'line 5, sources.ehr.knid: unknown key. Did you mean "kind"'),
        ("path: .", "path: gone", 'line 6, sources.ehr.path: "gone" does not exist'),
        ("kind: ehr", "kind: hospital", '"hospital" is not known. Use'),
        ("2024-01-15", "2024-01", "Write a full date"),
        ("NOR", "Norway", "three-letter code"),
        ('"007"', "../up", "cannot be used"),
        ("path: .", "path: .\n    timezone: Asia/Taipai", 'Did you mean "Asia/Taipei"'),
        ("path: .", "path: .\n    path: .", '"path" is given twice'),
        ("path: .", "path: [", "not valid YAML"),
        ("sponsor: S, ", "", "study.sponsor: missing"),
    ],
)
def test_a_mistake_is_named_with_its_place_and_remedy(study, old, new, message):
    with pytest.raises(InputError, match=message):
        load_study(study.write("study.yaml", VALID.replace(old, new)))
