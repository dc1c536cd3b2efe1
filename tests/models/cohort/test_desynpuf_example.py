"""The example's attrition and events, worked out again from the source files without the product's code."""

import csv
import gzip
from collections import Counter, defaultdict
from datetime import date, datetime, timedelta

import pytest
import yaml
from studies import SHARED, needs_shared

from rwd2cdisc import bundle

DATA = SHARED / "data/rwd/desynpuf"
END = date(2010, 6, 30)
CODES = {"HF": ("428",), "COPD": ("491", "492", "496"), "STROKE": ("433", "434", "436")}


def rows(pattern):
    for path in sorted(DATA.rglob(pattern)):
        with (gzip.open if path.suffix == ".gz" else open)(path, "rt") as lines:
            yield from ((path.name, row) for row in csv.DictReader(lines))


def day(text):
    return datetime.strptime(text, "%Y%m%d").date() if text else None


def diagnoses(row):
    """Those of a claim, unless all its lines are denied, and of its lines that are not."""
    lines = {column.rpartition("_")[2]: code for column, code in row.items() if "PRCSG_IND" in column and code}
    denied = {line for line, code in lines.items() if code in set("CDILMNOP")}
    if lines and denied == lines.keys():
        return []
    gone = {f"LINE_ICD9_DGNS_CD_{line}" for line in denied}
    return [code for column, code in row.items() if "ICD9_DGNS_CD" in column and column not in gone]


def read_people():
    people = defaultdict(lambda: {"died": None, "covered": set(), "events": defaultdict(set)})
    for name, row in rows("*Beneficiary*"):
        person, year, died = people[row["DESYNPUF_ID"]], int(name.split("_")[2]), day(row["BENE_DEATH_DT"])
        person["born"], person["died"] = day(row["BENE_BIRTH_DT"]), died or person["died"]
        months = min(int(row["BENE_HI_CVRAGE_TOT_MONS"]), int(row["BENE_SMI_CVRAGE_TOT_MONS"]))
        if int(row["BENE_HMO_CVRAGE_TOT_MONS"]) == 0 and months >= (died.month if died else 12):
            first, last = date(year, 1, 1), died or date(year, 12, 31)
            person["covered"] |= {first + timedelta(n) for n in range((last - first).days + 1)}
    claims = defaultdict(list)
    for _, row in rows("*_Claims_*"):
        claims[row["DESYNPUF_ID"], row["CLM_ID"]].append(row)
    for (who, _), segments in claims.items():
        began = min(
            filter(None, (day(row.get("CLM_ADMSN_DT") or row["CLM_FROM_DT"]) for row in segments)), default=None
        )
        codes = {code for row in segments for code in diagnoses(row)}
        for name, prefixes in CODES.items():
            if any(code.startswith(prefixes) for code in codes):
                people[who]["events"][name].add(began)
    return people.values()


def judge(person):
    """The rule that excludes the person, or else the arm, whether there was a stroke, and the days of follow-up."""
    starts = [(when, arm) for arm in ("HF", "COPD") for when in person["events"][arm] if when is None or when <= END]
    if not starts:
        return "COHORT_NO_INDEX"
    if any(when is None for when, _ in starts):
        return "COHORT_INDEX_UNDATED"
    index, arm = min(starts)
    strokes = person["events"]["STROKE"] - {None}
    if sum(when == index for when, _ in starts) > 1:
        return "COHORT_TWO_ARMS"
    if person["died"] and person["died"] < index:
        return "COHORT_DIED_BEFORE"
    if any(index - timedelta(n) not in person["covered"] for n in range(91)):
        return "COHORT_LOOKBACK"
    if person["born"].replace(year=person["born"].year + 65) > index:
        return "COHORT_AGE"
    if any(1 <= (index - when).days <= 365 for when in strokes):
        return "COHORT_HAS_PRIOR_STROKE"
    last = index
    while last < END and last != person["died"] and last + timedelta(1) in person["covered"]:
        last += timedelta(1)
    stroke = min((when for when in strokes if index <= when <= last), default=None)
    return arm, stroke is not None, ((stroke or last) - index).days + 1


@needs_shared
@pytest.mark.slow
@pytest.mark.long
def test_attrition_and_events_agree_with_a_separate_count(study):
    settings = yaml.safe_load((bundle.ROOT / "examples/desynpuf/study.yaml").read_text())
    settings["sources"]["medicare"]["path"] = str(DATA)
    study.build(**settings)
    judged = [judge(person) for person in read_people()]
    excluded = Counter(each for each in judged if isinstance(each, str))
    assert dict(study.rows("select rule, excluded from audit.audit_attrition where excluded > 0")) == excluded
    followed = study.rows("select armcd, cnsr = 0, aval from adam.adtte inner join sdtm.dm using (usubjid)")
    assert Counter(followed) == Counter(each for each in judged if not isinstance(each, str))
    assert {(arm, event) for arm, event, _ in followed} == {
        (arm, event) for arm in ("HF", "COPD") for event in (True, False)
    }
