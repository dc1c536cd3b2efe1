import re
from copy import deepcopy
from dataclasses import replace

import pytest
from cda import (
    HL7,
    ICD10,
    INPATIENT,
    LOINC,
    RXNORM,
    SNOMED,
    document,
    drug,
    during,
    items,
    link,
    problem,
    read,
    registry,
    result,
    section,
    statement,
    stay,
)
from lxml import etree
from studies import SHARED, needs_shared

CODED = f'<value code="1" {SNOMED}><originalText><reference value="#a"/></originalText><translation code="J45" {ICD10}/></value>'
PRODUCT = f'<consumable><manufacturedProduct><manufacturedMaterial><code code="6809" {RXNORM} displayName="Metformin"/></manufacturedMaterial></manufacturedProduct></consumable>'
SAMPLES = {
    "ccda": document(
        section(
            "11450-4",
            statement("act", "22.4.3", '<id root="1"/><statusCode code="active"/>', during(2019, 2020), link(statement(
                "observation", "22.4.4", '<code code="55607006"/>', during(2018, 2019), CODED,
                link(statement("observation", "22.4.6", '<value code="55561003"/>'), "REFR"), attributes='negationInd="false"',
            ))),
            more='<title>Problems</title><text><content ID="a">Wheeze</content></text>',
        ),
        section("10160-0", statement(
            "substanceAdministration", "22.4.16", PRODUCT, '<author><time value="2020"/></author>',
            '<effectiveTime institutionSpecified="true"><period value="12" unit="h"/></effectiveTime><repeatNumber value="2"/>',
            '<routeCode code="C38288" displayName="Oral"/><doseQuantity value="1" unit="g"/><rateQuantity value="2" unit="mL/h"/>',
            '<precondition><criterion><code code="ASSERTION"/></criterion></precondition>',
            link(statement("supply", "22.4.18", during(2021), '<quantity value="30"/>'), "REFR"), mood="INT",
        )),
        section("30954-2", statement("organizer", "22.4.1", f'<code code="1-8" {LOINC}/>', during(2020), "<component>", result(
            '<value value="9" unit="g/L"/><interpretationCode code="H" displayName="High"/>',
            '<referenceRange><observationRange><value><low value="1" unit="g/L"/></value></observationRange></referenceRange>',
        ), "</component>")),
        section("47519-4", statement("procedure", "22.4.14", '<code displayName="Biopsy"/><targetSiteCode code="1"/>', during(2020))),
        section("18776-5", drug(mood="INT")),
        header='<id root="9" extension="1"/><effectiveTime value="2021"/><setId root="8"/><versionNumber value="2"/>'
        + stay(INPATIENT, during(2020, 2021), '<dischargeDispositionCode code="20"/>'),
        patient='<name><given>Y</given></name><administrativeGenderCode code="F"/><birthTime value="1950"/><raceCode nullFlavor="UNK"/>',
    ),
    "naaccr": registry(
        items(patientIdNumber="1", sex="2", race1="01", vitalStatus="0", dateOfLastContact="2021", dateOfBirth="1950", causeOfDeath="C509"),
        items(
            primarySite="C509", laterality="1", histologicTypeIcdO3="8500", dateOfDiagnosis="2019", summaryStage2018="1", grade="2",
            rxSummChemo="02", rxDateRadiation="2019", rxDateRadiationEnded="2020", rxSummPalliativeProc="1", secondaryDiagnosis1="E119",
        ),
    ),
    "apple-health": """<HealthData locale="en_US"><Me HKCharacteristicTypeIdentifierDateOfBirth="1950-01-01"/>
    <Record type="HKQuantityTypeIdentifierHeartRate" value="60" unit="count/min" sourceName="W" sourceVersion="1" device="model:Watch"
    startDate="2024-01-01 08:00:00 +0000" endDate="2024-01-01 08:01:00 +0000"><MetadataEntry key="HKTimeZone" value="Asia/Taipei"/></Record>
    <Workout workoutActivityType="HKWorkoutActivityTypeRunning" duration="3" durationUnit="min" totalEnergyBurned="9" totalEnergyBurnedUnit="kJ">
    <WorkoutStatistics type="HKQuantityTypeIdentifierDistanceCycling" sum="2" unit="km" average="1"/></Workout></HealthData>""",
}  # fmt: skip
# Some codes have an effect only where they take one of a few values.
OTHER_VALUES = ("7", "", "true", "nullified", "410516002")


def places(root, kind, field):
    """The elements, each with an attribute's name or None, that a field of the ledger stands for."""
    if etree.QName(root).localname == "NaaccrData":
        return [(each, None) for each in root.iterfind(f".//{{*}}Item[@naaccrId='{field}']")]
    *steps, last = field.split("/")
    name = last[1:] if last.startswith("@") else None
    found = []
    for each in root.iter():
        lineage = [each, *each.iterancestors()]
        wanted = list(reversed(steps if name else [*steps, last]))
        pairs = list(zip(wanted, lineage, strict=False))
        if (
            all(is_step(*pair) for pair in pairs)
            and len(lineage) > len(wanted)
            and is_start(lineage[len(wanted)], kind)
        ):
            found += [(each, name)] if name is None or each.get(name) else []
    return found


def is_step(step, element):
    name, label = re.fullmatch(r"(?:\w+:)?(\w+)(?:\[(.*)\])?", step).groups()
    labels = [element.get("key"), *(each.get("root") for each in element)]
    return etree.QName(element).localname == name and (not label or label in labels)


def is_start(element, kind):
    tags = {"patient": "patientRole", "header": "ClinicalDocument", "encounter": "encompassingEncounter"}
    return etree.QName(element).localname in (tags.get(kind, kind), "entry", "component")


def outcome(folder, format, root):
    return [replace(each, body="") for each in read(folder, format, etree.tostring(root, encoding="unicode"))[0]]


def changed(root, row, value):
    copy = deepcopy(root)
    found = places(copy, row["kind"], row["field"])
    assert found, row
    for element, name in found:
        if name:
            element.set(name, value)
        else:
            for each in element.iter():
                each.text = value
    return copy


@pytest.mark.parametrize("format", SAMPLES)
def test_each_field_that_is_read_has_an_effect(tmp_path, format):
    root, rows = etree.fromstring(SAMPLES[format]), read(tmp_path, format, SAMPLES[format])[1]
    before, taken = outcome(tmp_path, format, root), [row for row in rows if row["use"] == "read"]
    assert len(taken) > 15 and [row for row in rows if row["use"] == "unread"] == []
    assert [
        row["field"]
        for row in taken
        if all(outcome(tmp_path, format, changed(root, row, value)) == before for value in OTHER_VALUES)
    ] == []


@pytest.mark.parametrize(
    ("format", "old", "new", "unread"),
    [
        ("ccda", "<author>", '<author><mood code="1"/>', [f"substanceAdministration[{HL7}22.4.16]/author/mood/@code"]),
        ("ccda", "<birthTime", '<x:frailty xmlns:x="urn:x">3</x:frailty><birthTime', ["patient/{urn:x}frailty"]),
        ("ccda", "<targetSiteCode", link('<observation><value value="1"/></observation>', "COMP") + "<targetSiteCode", [f"procedure[{HL7}22.4.14]/entryRelationship/observation/value/@value"]),
        ("naaccr", "<Tumor>", "<Tumor>" + items(ourOwnItem="1", ourEmptyItem=""), ["ourOwnItem"]),
        ("naaccr", "<Tumor>", "<Tumor><Note>x</Note>", ["Note"]),
        ("apple-health", 'sourceVersion="1"', 'sourceVersion="1" retracted="1"', ["@retracted"]),
        ("apple-health", "</Record>", '<MetadataEntry key="Own" value="1"/></Record>', ["MetadataEntry[Own]/@key", "MetadataEntry[Own]/@value"]),
    ],
)  # fmt: skip
def test_what_no_reader_or_reason_knows_is_unread(tmp_path, format, old, new, unread):
    rows = read(tmp_path, format, SAMPLES[format].replace(old, new))[1]
    assert [row["field"] for row in rows if row["use"] == "unread"] == unread


def test_the_ledger_counts_records_over_kept_and_new_files_and_tells_of_the_others(study):
    study.write("docs/a.xml", document(section("11450-4", problem("A"), problem("B")), section("1-1", problem("C"))))
    study.write("watch/export.xml", '<HealthData><ExportDate value="2024"/></HealthData>')
    study.write("watch/export_cda.xml", document())
    study.write("watch/ecg.csv", "a\n1\n2\n")
    study.source("docs", "ccda").source("watch", "apple-health", person_id="w").ingest()
    study.write("docs/b.xml", document(section("11450-4", problem("D"))))
    study.ingest()
    assert study.rows("select kind, records, use from raw.field_use where field like '%@displayName' order by 1") == [
        ("section 1-1", 1, "unread"),
        ("section 11450-4", 3, "read"),
    ]
    assert study.rows("select rule, file from raw.notes") == [("FILE_EMPTY", "export.xml")]
    assert study.rows("select file, note, is_meant from raw.files where use = 'not read' order by 1") == [
        ("ecg.csv", "not Apple Health; 3 lines", False),
        ("export_cda.xml", "it repeats readings of export.xml", True),
    ]


@needs_shared
@pytest.mark.slow
def test_no_field_of_the_public_samples_is_unread(study):
    data = SHARED / "data/rwd"
    study.source("documents", "ccda", path=str(data / "ccda"))
    study.source("watch", "apple-health", path=str(data / "apple_health"), person_id="w")
    for name in ("v180-incidence", "v230-abstract"):
        study.source(name[:4], "naaccr", path=str(data / f"naaccr_xml/naaccr-xml-sample-{name}-100.xml.gz"))
    study.ingest()
    assert study.rows("select count(distinct source), list(field) filter (use = 'unread') from raw.field_use") == [
        (4, None)
    ]
