"""The example designs against plain Python that reads their data by itself, and OHDSI's published hazard ratio."""

import csv
import gzip
import json
import math
import re
from collections import defaultdict
from datetime import date, datetime, timedelta

import pytest
import yaml
from lxml import etree
from studies import SHARED, needs_shared

from rwd2cdisc import bundle

EXAMPLES = bundle.ROOT / "examples"
DATA = EXAMPLES / "demo"


def run(study, name, paramcd):
    """Each subject's arm, days and whether they had the event."""
    settings = yaml.safe_load((EXAMPLES / "designs" / f"{name}.yaml").read_text())
    for source in settings["sources"].values():
        source["path"] = str(EXAMPLES / "designs" / source["path"])
    sql = "select subjid, armcd, aval, cnsr = 0 from adam.adtte inner join sdtm.dm using (usubjid) where paramcd = ?"
    return {subject: tuple(rest) for subject, *rest in study.build(**settings).rows(sql, paramcd)}


def years(born, day):
    return day.year - born.year - ((day.month, day.day) < (born.month, born.day))


def claims(name):
    """By person, with their dates as such. The one row that is not whole is left out."""
    found = defaultdict(list)
    for row in csv.DictReader((DATA / "claims" / f"{name}.csv").read_text(encoding="utf-8").splitlines()):
        if None not in row:
            days = {
                k: datetime.strptime(v, "%m/%d/%Y").date() for k, v in row.items() if re.fullmatch(r"../../....", v)
            }
            found[row["Person ID"]].append(row | days)
    return found


def emulated(person, cover, fills, diagnoses, stays):
    drugs = {"apixaban": "APX", "eliquis": "APX", "warfarin": "WAR", "coumadin": "WAR"}
    used = sorted((it["Start"], drugs[word]) for it in fills if (word := it["Text"].split()[0].lower()) in drugs)
    new = [
        (day, arm)
        for day, arm in used
        if date(2015, 1, 1) <= day <= date(2019, 12, 31)
        and not any(0 < (day - other).days <= 365 + 29 for other, _ in used)
    ]
    if not new or len({arm for day, arm in new if day == new[0][0]}) > 1:
        return None
    index, arm = new[0]
    seen = [
        it["Start"] for it in diagnoses if it["Code"] in ("42731", "I4891") and 0 <= (index - it["Start"]).days <= 365
    ]
    if (
        (index - cover["Start"]).days < 365
        or years(person["Birth Date"], index) < 50
        or not seen
        or (max(seen) - min(seen)).days < 14
    ):
        return None
    supplied = index - timedelta(1)
    for day in (day for day, drug in used if drug == arm and day >= index):
        if (day - supplied).days - 1 > 14:
            break
        supplied = max(supplied, day - timedelta(1)) + timedelta(30)
    ends = [
        cover["End"],
        date(2019, 12, 31),
        supplied + timedelta(14),
        *(day for day, drug in used if drug != arm and day > index),
    ]
    admitted = {it["Encounter ID"] for it in stays if it["Class"] == "inpatient"}
    bleeds = [
        it
        for it in diagnoses
        if it["Code"] in ("5789", "K922") and it["Position"] == "principal" and it["Encounter ID"] in admitted
    ]
    events = [
        day for day in (person["Death Date"], *(it["Start"] for it in bleeds)) if day and index < day <= min(ends)
    ]
    return arm, (min(events + ends) - index).days + 1, bool(events)


@pytest.mark.slow
def test_the_trial_emulation(study):
    persons, cover, *others = map(claims, ("persons", "coverage", "medications", "conditions", "encounters"))
    found = {id: emulated(rows[0], cover[id][0], *(each[id] for each in others)) for id, rows in persons.items()}
    expected = {id: row for id, row in found.items() if row}
    assert len(expected) > 50 and sum(event for *_, event in expected.values()) > 3
    assert run(study, "trial-emulation", "HARM") == expected


def clinic(name):
    found = defaultdict(list)
    for person, *cells in list(csv.reader((EXAMPLES / f"designs/cancer-clinic/{name}.csv").read_text().splitlines()))[
        1:
    ]:
        found[person].append([date.fromisoformat(it) if re.fullmatch(r"....-..-..", it) else it for it in cells])
    return found


def second_line(died, doses, results):
    """The arm, the days to progression or censoring, whether that was an event, and the best response."""
    lines, end = [], date(2021, 6, 30)
    for day, drug in sorted((day, drug.replace("cisplatin", "carboplatin")) for _, drug, day in doses):
        if not lines or ((day - lines[-1][0]).days >= 28 and drug not in lines[-1][1]):
            lines.append((day, set()))
        lines[-1][1].add(drug)
    if len(lines) < 2 or lines[1][0] > end or lines[1][1] not in ({"docetaxel"}, {"pembrolizumab"}):
        return None
    index, (drug,) = lines[1]
    scores = [value for _, code, value, day in results if code == "89247-1" and 0 <= (index - day).days <= 30]
    if scores and min(scores) == "2":
        return None
    end = min([end, *(day for day, _ in lines[2:])])
    scans = [
        (day, it if len(it) == 2 else "".join(word[0] for word in it.upper().split()))
        for _, code, it, day in results
        if code == "97509-4" and index < day <= end
    ]
    events = [day for day, response in scans if response == "PD"] + [died] * bool(died and died <= end)
    best = min(
        (it for day, it in scans if day <= min([end, *events])), key=["CR", "PR", "SD", "PD"].index, default="MISSING"
    )
    last = min(events) if events else max([index, *(day for day, _ in scans)])
    return drug[:3].upper(), (last - index).days + 1, bool(events), best


@pytest.mark.slow
def test_the_second_line_study(study):
    persons, doses, results = map(clinic, ("persons", "medications", "observations"))
    expected = {id: it for id, [row] in persons.items() if (it := second_line(row[2], doses[id], results[id]))}
    assert len(expected) > 30 and 5 < sum(row[2] for row in expected.values()) < len(expected) - 5
    times = run(study, "second-line", "PFS")
    best = dict(study.rows("select usubjid[8:], avalc from adam.adrs where paramcd = 'BOR'"))
    assert {id: (*row, best[id]) for id, row in times.items()} == expected


def resources(kind):
    return [
        json.loads(line)
        for line in gzip.decompress((DATA / "hospital" / f"{kind}.ndjson.gz").read_bytes()).splitlines()
    ]


@pytest.mark.slow
def test_the_safety_study(study):
    results = defaultdict(list)
    for each in resources("Observation"):
        if each["code"]["coding"][0]["code"] == "2160-0" and each["status"] == "final":
            value = each["valueQuantity"]["value"] / (1 if each["valueQuantity"]["unit"] == "mg/dL" else 88.4)
            results[each["subject"]["reference"]].append((date.fromisoformat(each["effectiveDateTime"][:10]), value))
    expected = {}
    for order in (each for each in resources("MedicationRequest") if "Apixaban" in str(each)):
        person, index = order["subject"]["reference"], date.fromisoformat(order["authoredOn"])
        days = [((day - index).days, value) for day, value in results[person]]
        if (before := [value for day, value in days if -30 <= day <= 0]) and max(before) <= 1.4:
            raised = [day for day, value in days if 1 <= day <= 180 and value > 1.4]
            expected[person.removeprefix("Patient/")] = ("APX", min(raised, default=180) + 1, bool(raised))
    assert sum(event for *_, event in expected.values()) > 3
    assert run(study, "lab-threshold", "CREAT") == expected


@pytest.mark.slow
def test_survival_in_the_registry(study):
    expected = {}
    for patient in etree.parse(DATA / "registry" / "tumours.xml").getroot():
        items = {each.get("naaccrId"): each.text for each in patient.iter("{*}Item")}
        born, found, last = (date.fromisoformat(items[f"dateOf{it}"]) for it in ("Birth", "Diagnosis", "LastContact"))
        arm = {"C34": "LUNG", "C18": "COLON"}.get(items["primarySite"][:3])
        if arm and found >= date(2015, 1, 1) and years(born, found) <= 84:
            end = min(last, date(2021, 12, 31))
            expected[items["patientIdNumber"]] = (
                arm,
                (end - found).days + 1,
                items["vitalStatus"] == "0" and last == end,
            )
    assert sum(event for *_, event in expected.values()) > 3
    assert run(study, "registry-survival", "OS") == expected


def hazard_ratio(rows):
    """Of a Cox model with one yes-or-no covariate, by Newton's method with Breslow's ties."""
    risks = [
        [sum(days >= day and exposed == it for days, _, exposed in rows) for it in (0, 1)]
        for day, event, _ in rows
        if event
    ]
    observed, ratio = sum(event and exposed for _, event, exposed in rows), 1.0
    for _ in range(20):
        shares = [ratio * ones / (zeros + ratio * ones) for zeros, ones in risks]
        ratio *= math.exp((observed - sum(shares)) / sum(share * (1 - share) for share in shares))
    return ratio


@needs_shared
@pytest.mark.slow
@pytest.mark.long
def test_eunomia_gives_the_published_hazard_ratio(study):
    study.source("omop", "tables", profile="omop", path=str(SHARED / "data/rwd/omop_eunomia"))
    ids = {"celecoxib": 1118084, "diclofenac": 1124300, "bleed": 192671}
    study.build(
        concept_sets={name: {"omop": [id], "descendants": True} for name, id in ids.items()},
        cohort={
            "arms": [{"code": name, "name": name, "exposure": name} for name in ("celecoxib", "diclofenac")],
            "lookback_days": 180,
            "exclude_prior": ["bleed"],
            "end_date": "2019-12-31",
        },
        outcomes=[{"code": "BLEED", "name": "Bleeding", "concept_set": "bleed"}],
    )
    rows = study.rows("select aval, cnsr = 0, trtp = 'celecoxib' from adam.adtte")
    assert (len(rows), hazard_ratio(rows)) == (2630, pytest.approx(1.346, abs=0.0005))
