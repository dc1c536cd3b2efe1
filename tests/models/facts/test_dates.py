import pytest
from fhir import condition, patient

# As written; as submitted with no time zone set; as submitted from Taipei; the rule that applies in Taipei.
DATES = [
    ("2019", "2019", "2019", None),
    ("2019-07", "2019-07", "2019-07", None),
    ("2200-02-28", "2200-02-28", "2200-02-28", None),
    ("2020-01-01T23:30:00-05:00", "2020-01-01T23:30:00", "2020-01-01T23:30:00", "DATE_OFFSET_DROPPED"),
    ("2020-01-01T23:30:00.120Z", "2020-01-01T23:30:00.120", "2020-01-02T07:30:00.120", "DATE_MADE_LOCAL"),
    ("2020-12-31T16:00+00:00", "2020-12-31T16:00", "2021-01-01T00:00", "DATE_MADE_LOCAL"),
    ("2020-01-01 08:15", "2020-01-01T08:15", "2020-01-01T08:15", "DATE_REWRITTEN"),
    ("2020-01-01T24:00:00", "2020-01-01", "2020-01-01", "TIME_IMPOSSIBLE"),
    ("2020-02-30", None, None, "DATE_IMPOSSIBLE"),
    ("2100-02-29", None, None, "DATE_IMPOSSIBLE"),
    ("2020-13", None, None, "DATE_IMPOSSIBLE"),
    ("2019-0700", None, None, "DATE_IMPOSSIBLE"),
    ("9999-12-31", None, None, "DATE_PLACEHOLDER"),
    ("1900-01-01T00:00:00", None, None, "DATE_PLACEHOLDER"),
    ("2021-01-15T00:00:00.000Z", "2021-01-15", "2021-01-15", "DATE_PADDED"),
    ("2021-01-16T00:00:00+00:00", "2021-01-16", "2021-01-16", "DATE_PADDED"),
    ("in childhood", None, None, "DATE_IMPOSSIBLE"),
]


@pytest.fixture(scope="module")
def built(shared_study):
    for name, settings in {"anywhere": {}, "taipei": {"timezone": "Asia/Taipei"}}.items():
        conditions = [condition(name, written, onsetDateTime=written) for written, *_ in DATES]
        backwards = condition(name, "backwards", onsetDateTime="2020-03-02", abatementDateTime="2020-03-01")
        same_month = condition(name, "same month", onsetDateTime="2020-03-02", abatementDateTime="2020-03")
        shared_study.fhir([patient(name), *conditions, backwards, same_month], name, **settings)
    return shared_study.build()


@pytest.mark.parametrize(("written", "anywhere", "taipei", "rule"), DATES)
def test_a_date_keeps_its_precision_and_its_local_clock(built, written, anywhere, taipei, rule):
    assert built.rows("select mhstdtc from sdtm.mh where mhterm = ? order by usubjid", written) == [
        (anywhere,),
        (taipei,),
    ]
    logged = built.rows("select rule from log where usubjid = 'T-taipei' and old_value = ?", written)
    assert logged == ([(rule,)] if rule else [])


def test_an_end_before_its_start_is_kept_and_reported(built):
    found = sorted(row for row in built.of("taipei", "mh", "mhterm, mhendtc, remarks") if row[1])
    assert found == [("backwards", "2020-03-01", ["END_BEFORE_START"]), ("same month", "2020-03", [])]


def test_utc_without_a_time_zone_is_a_finding(built):
    assert built.rows("select records from audit.audit_findings where rule = 'DATE_LEFT_IN_UTC'") == [(2,)]
