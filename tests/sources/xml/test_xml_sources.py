import random

import pytest
from lxml import etree

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.sources.xml import parsing

SNOMED, RXNORM, LOINC, ICD10 = (f'codeSystem="2.16.840.1.113883.6.{n}"' for n in (96, 88, 1, 90))


def document(sections, id="7", narrative=""):
    body = "".join(
        f'<component><section><code code="{code}"/><text>{narrative}</text>{"".join(f"<entry>{each}</entry>" for each in entries)}</section></component>'
        for code, entries in sections.items()
    )
    return f"""<ClinicalDocument xmlns="urn:hl7-org:v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><recordTarget><patientRole>
    <id root="2.16.840.1.113883.4.1" extension="111-22-3333"/><id root="1.2" extension="{id}"/><patient><name><given>Ysolde</given></name>
    <administrativeGenderCode code="F"/><birthTime value="19500102000000"/><raceCode nullFlavor="ASKU"/></patient></patientRole></recordTarget>
    <component><structuredBody>{body}</structuredBody></component></ClinicalDocument>"""


def problem(value, more="", attributes=""):
    return f'<act moodCode="EVN"><entryRelationship typeCode="SUBJ"><observation moodCode="EVN" {attributes}>{more}{value}</observation></entryRelationship></act>'


def result(value, code="2345-7", more=""):
    return f'<component><observation><code code="{code}" {LOINC}/>{value}{more}</observation></component>'


SECTIONS = {
    "11450-4": [
        problem(f'<value nullFlavor="OTH"><originalText><reference value="#p1"/></originalText><translation code="1" {SNOMED}/><translation code="J45.909" {ICD10}/></value>', '<effectiveTime><low value="201903"/></effectiveTime>'),
        problem('<value displayName="Refuted"/>', attributes='negationInd="true"'),
        problem('<value displayName="Voided"/>', '<statusCode code="nullified"/>'),
        problem('<value displayName="Mothers"/>', "<subject><relatedSubject/></subject>"),
        problem('<value displayName="No known problems"/>'),
    ],
    "10160-0": [
        f'<substanceAdministration moodCode="INT"><effectiveTime xsi:type="PIVL_TS" institutionSpecified="true"><period value="12" unit="h"/></effectiveTime><effectiveTime><low value="20200101083000-0500"/></effectiveTime>'
        f'<routeCode code="C38288" codeSystem="2.16.840.1.113883.3.26.1.1"/><doseQuantity value="500" unit="mg"/><consumable><manufacturedProduct><manufacturedMaterial><code code="6809" {RXNORM} displayName="Metformin"/></manufacturedMaterial></manufacturedProduct></consumable></substanceAdministration>'
    ],
    "30954-2": [
        '<organizer><effectiveTime value="20200102"/>'
        + result('<value xsi:type="PQ" value="90.0" unit="mg/dL"/>', more="<referenceRange><observationRange><text>70-99 mg/dL</text></observationRange></referenceRange>")
        + result('<value xsi:type="IVL_PQ"><high value="0.5" unit="mg/L" inclusive="false"/></value>', "1988-5")
        + result('<value xsi:type="PQ" nullFlavor="NI"/>', "2951-2")
        + "</organizer>"
    ],
    "29762-2": ['<observation><templateId root="2.16.840.1.113883.10.20.22.4.78"/><code code="ASSERTION"/><value xsi:type="CD" displayName="Never smoker"/></observation>'],
    "18776-5": ['<procedure moodCode="INT"><code displayName="Planned"/></procedure>'],
}  # fmt: skip
ALLERGY = (
    '<act><entryRelationship typeCode="SUBJ"><observation><participant><participantRole><playingEntity>'
    f'<code code="7980" {RXNORM} displayName="Penicillin G"><originalText><reference value="#r"/></originalText></code></playingEntity></participantRole></participant>'
    '<entryRelationship typeCode="MFST"><observation><text><reference value="#r"/></text></observation></entryRelationship></observation></entryRelationship>'
    '<entryRelationship typeCode="SUBJ"><observation><code code="SEV"/><value displayName="Severe"/></observation></entryRelationship>'
    '<entryRelationship typeCode="SUBJ"><observation><templateId root="2.16.840.1.113883.10.20.1.41"/><value displayName="Clinical finding"/></observation></entryRelationship></act>'
)  # fmt: skip
QUIRKS = {
    "48765-2": [ALLERGY],
    "29549-3": ['<substanceAdministration><consumable><manufacturedProduct><manufacturedMaterial><name>Medication Administration not documented</name></manufacturedMaterial></manufacturedProduct></consumable></substanceAdministration>'],
    "29762-2": [f'<observation><code code="72166-2" {LOINC}/><value xsi:type="CD" code="266919005" {SNOMED} displayName="Never smoker (Never Smoked)"/></observation>'],
    "30954-2": ["<organizer>" + result('<value xsi:type="PQ" value="20" unit="THOUS/MCL"/>', "6690-2", '<interpretationCode nullFlavor="OTH"><originalText>High</originalText></interpretationCode>') + "</organizer>"],
}  # fmt: skip
# What a second document with the same id says otherwise, and how many subjects there are then.
NAMESAKES = {
    "born": ({"1950": "1951"}, 1),
    "renamed": ({"Ysolde": "Quill", '"F"': '"M"'}, 1),
    "year": ({"19500102000000": "1950", "Ysolde": "Quill"}, 1),
    "longer": ({"1950": "1951", "Ysolde": "Anne Ysolde"}, 1),
    "name": ({"1950": "1951", "Ysolde": "Quill"}, 2),
    "sex": ({"1950": "1951", '"F"': '"M"'}, 2),
}
REGISTRY = """<NaaccrData xmlns="http://naaccr.org/naaccrxml"><Patient>{}<Tumor>{}</Tumor><Tumor>{}</Tumor></Patient></NaaccrData>"""
APPLE = """<?xml version="1.0"?><!DOCTYPE HealthData [<!ELEMENT HealthData (broken>]><HealthData>{}</HealthData>"""


def items(**values):
    return "".join(f'<Item naaccrId="{name}">{value}</Item>' for name, value in values.items())


def reading(type, value, unit, hour):
    stamp = f"2024-01-01 {hour:02}:00:00 +0800"
    return f'<Record type="HKQuantityTypeIdentifier{type}" value="{value}" unit="{unit}" startDate="{stamp}" endDate="{stamp}" sourceName="Ysolde\'s Watch" device="&lt;&lt;HKDevice: 0x1&gt;, name:Ysolde, manufacturer:Apple Inc., model:Watch, hardware:Watch6,4&gt;"/>'


@pytest.fixture(scope="module")
def built(shared_study):
    study, narrative = shared_study, '<content ID="p1">Ysolde\'s <content>wheeze</content></content>'
    study.write("docs/first.xml", document(SECTIONS, narrative=narrative))
    study.write(
        "docs/again.txt",
        document({"11450-4": SECTIONS["11450-4"][:1]}, narrative=narrative).replace("p1", "other"),
        "utf-16",
    )
    study.write("docs/quirks.xml", document(QUIRKS, "quirks", '<content ID="r">Hives</content>'))
    for id, (changes, _) in NAMESAKES.items():
        first, second = (
            document({"11450-4": [problem(f'<value displayName="{term}"/>')]}, id) for term in ("Gout", "Acne")
        )
        for old, new in changes.items():
            second = second.replace(old, new)
        study.write(f"docs/{id}-1.xml", first)
        study.write(f"docs/{id}-2.xml", second)
    study.write("docs/cut.xml", document(SECTIONS, "8")[:-40])
    study.write("secret.txt", "hunter2")
    study.write(
        "docs/entity.xml",
        f'<!DOCTYPE ClinicalDocument [<!ENTITY x SYSTEM "{study.folder}/secret.txt">]>'
        + document({"11450-4": [problem("<text>&x;</text>")]}, "9"),
    )
    person = items(
        patientIdNumber="01",
        sex="2",
        race1="04",
        race2="88",
        spanishHispanicOrigin="0",
        vitalStatus="0",
        dateOfLastContact="202103",
    )
    first = items(
        primarySite="C509",
        histologicTypeIcdO3="8500",
        behaviorCodeIcdO3="3",
        laterality="2",
        ajccTnmPathStageGroup="2A",
        dateOfDiagnosis="2019",
        rxDateSurgery="20190402",
        rxSummChemo="02",
        rxSummHormone="00",
    )
    study.write("registry/a.xml", REGISTRY.format(person, first, items(primarySite="C187", dateOfDiagnosis="20200230")))
    readings = [reading("StepCount", n, "count", n // 100) for n in (100, 200)] + [
        reading("HeartRate", n, "count/min", n // 10) for n in (60, 75)
    ]
    study.write(
        "watch/export.xml",
        APPLE.format("".join([*readings, reading("OxygenSaturation", "0.97", "%", 1), reading("Noise", 3, "dB", 1)])),
    )
    study.write("watch/other.xml", APPLE.format(reading("HeartRate", 99, "count/min", 1) * 3 + "<Record"))
    study.source("docs", "ccda").source("registry", "naaccr").source(
        "watch", "apple-health", person_id="w", daily_summary=True
    )
    return study.build()


def test_a_document_gives_its_patient_and_facts(built):
    assert built.of("7@1.2", "dm", "sex, brthdtc, race") == [("F", "1950-01-02", "NOT REPORTED")]
    assert built.of("7@1.2", "mh", "mhterm, mhsrccd, mhstdtc, records") == [
        ("[REDACTED]'s wheeze", "J45.909", "2019-03", 2)
    ]
    assert built.of("7@1.2", "cm", "cmtrt, cmcat, cmdose, cmdosu, cmdosfrq, cmroute, cmstdtc") == [
        ("Metformin", "ORDERED", 500, "mg", "BID", "ORAL", "2020-01-01T08:30:00")
    ]
    assert built.of("7@1.2", "lb", "lbtestcd, lborres, lbnrind, lbstat, lbdtc") == [
        ("CRP", "<0.5", None, None, "2020-01-02"), ("GLUC", "90.0", "NORMAL", None, "2020-01-02"), ("SODIUM", None, None, "NOT DONE", "2020-01-02"),
    ]  # fmt: skip
    assert built.of("7@1.2", "su", "sutrt, suoccur, suncf") == [("TOBACCO", "N", "NEVER")]


def test_an_allergy_is_named_by_its_allergen_not_its_reaction_or_severity(built):
    assert built.of("quirks@1.2", "mh", "mhterm") == [("Penicillin G",)]


def test_a_vendors_wordings_are_understood(built):
    assert built.of("quirks@1.2", "su", "suncf") == [("NEVER",)]
    assert built.of("quirks@1.2", "lb", "lborresu, lbnrind") == [("10^9/L", "HIGH")]
    assert built.fate("not documented") == [("excluded", "STATUS_NONE_KNOWN")]


@pytest.mark.parametrize("id", NAMESAKES)
def test_an_id_is_two_peoples_if_the_birth_date_and_more_differ(built, id):
    found = built.rows(
        "select list(mhterm order by mhterm) from sdtm.mh join sdtm.dm using (usubjid) "
        "where starts_with(subjid, ?) group by brthdtc order by brthdtc",
        f"{id}@1.2",
    )
    assert found == ([(["Gout"],), (["Acne"],)] if NAMESAKES[id][1] == 2 else [(["Acne", "Gout"],)])


@pytest.mark.parametrize(
    ("marker", "rule"),
    [
        ("Refuted", "STATUS_REFUTED"),
        ("Voided", "STATUS_ERROR"),
        ("Mothers", "MENTION_OF_OTHER"),
        ("No known", "STATUS_NONE_KNOWN"),
        ("Planned", "SECTION_NOT_READ"),
    ],
)
def test_what_did_not_happen_is_left_out(built, marker, rule):
    assert built.rows("select rule from records where file = 'first.xml' and contains(body, ?)", marker) == [(rule,)]


def test_a_malformed_document_or_one_with_entities_is_quarantined_whole(built):
    assert built.rows(
        "select file, count(*), min(rule) from records where file in ('cut.xml', 'entity.xml', 'other.xml') group by 1 order by 1"
    ) == [(name, 1, "DOCUMENT_MALFORMED") for name in ("cut.xml", "entity.xml", "other.xml")]
    assert built.fate("hunter2") == []


def test_a_locator_is_an_xpath_to_its_record(built):
    for file, marker in (("docs/first.xml", "Voided"), ("registry/a.xml", "C187")):
        ((locator,),) = built.rows(
            "select locator from records where fate != 'quarantined' and contains(body, ?)", marker
        )
        (found,) = etree.parse(built.folder / file).xpath(locator)
        assert marker.encode() in etree.tostring(found) and found.tag.endswith(("entry", "Tumor"))


def test_a_tumour_is_a_row_with_its_histology_stage_and_treatments(built):
    assert built.of("01", "dm", "sex, race, ethnic, dthdtc") == [("F", "ASIAN", "NOT HISPANIC OR LATINO", "2021-03")]
    assert built.of("01", "mh", "mhterm, mhstdtc, mhhist, mhside, mhpstage") == [
        ("Neoplasm, primary site breast", "2019", "8500/3", "LEFT", "2A"),
        ("Neoplasm, primary site colon", None, None, None, None),
    ]
    assert built.of("01", "pr", "prstdtc") + built.of("01", "cm", "cmtrt") + built.of("01", "ss", "ssstresc") == [
        ("2019-04-02",),
        ("Chemotherapy",),
        ("DEAD",),
    ]


def test_readings_are_summed_or_averaged_by_day_and_name_their_device(built):
    assert built.of("w", "fa", "fatestcd, fastresn, fadtc, fadrvfl, spdevid, records") == [
        ("STEPSTN", 300, "2024-01-01", "Y", "T-w-D1", 2)
    ]
    assert built.of("w", "vs", "vstestcd, vsstresn, vssummry") == [
        ("HR", 67.5, "MEAN OF 2 READINGS"),
        ("OXYSAT", 97, None),
    ]
    assert built.rows("select dival from sdtm.di order by diseq") == [("Watch",), ("Apple Inc.",), ("Watch6,4",)]
    assert built.fate("Noise") == [("unused", "OBSERVATION_OTHER")]


def test_a_file_of_one_person_needs_an_id(study):
    study.write("watch/export.xml", APPLE.format(reading("HeartRate", 60, "count/min", 1)))
    with pytest.raises(InputError, match=r"Set sources\.watch\.person_id"):
        study.source("watch", "apple-health").ingest()


def test_pieces_are_the_same_wherever_the_chunks_end_and_any_cut_is_malformed(tmp_path, monkeypatch):
    rng, path = random.Random(1), tmp_path / "a.xml"
    content = ("<r>" + "".join(f'<a n="{n}"><b>資料{n}</b></a>' for n in range(40)) + "</r>").encode()
    for _ in range(40):
        monkeypatch.setattr(parsing, "_CHUNK", rng.randrange(8, 200))
        path.write_bytes(content)
        assert [each.element[0].text for each in parsing.read_pieces(SourceFile(path, "a"), None)] == [
            f"資料{n}" for n in range(40)
        ]
        path.write_bytes(content[: rng.randrange(3, len(content))])
        with pytest.raises(parsing.MalformedError):
            list(parsing.read_pieces(SourceFile(path, "a"), None))
    monkeypatch.setattr(parsing, "PIECE_LIMIT", 300)
    path.write_bytes(content)
    with pytest.raises(InputError, match="past the limit"):
        parsing.read_document(SourceFile(path, "a"), None)


def test_an_entry_that_gives_no_fact_is_still_its_persons(study):
    study.write("watch/export.xml", '<HealthData><Record type="HKUnheardOf" value="1"/></HealthData>')
    study.source("watch", "apple-health", person_id="p").ingest()
    assert study.rows("select distinct container from raw.records") == [("p",)]
