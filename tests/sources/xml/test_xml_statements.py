import random

import pytest
from cda import (
    ICD10,
    INPATIENT,
    RELATIVE,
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

from rwd2cdisc.sources.xml.cda_medications import every

DEAD = f'<value xsi:type="CD" code="419099009" {SNOMED}/>'


@pytest.fixture
def facts(tmp_path):
    def of(text, names, format="ccda", part="facts"):
        found = [each for entry in read(tmp_path, format, text)[0] for each in getattr(entry, part)]
        plain = [
            {k: (v["text"] or v["code"]) if isinstance(v, dict) and "code" in v else v for k, v in each.items()}
            for each in found
        ]
        rows = [tuple(each.get(name) for name in names.split()) for each in plain]
        return rows if " " in names else [row[0] for row in rows]

    return of


def status(name):
    return link(statement("observation", "22.4.6", f'<value displayName="{name}"/>'), "REFR")


def rank(number):
    return link(statement("observation", "24.3.166", f'<value value="{number}"/>'), "REFR")


def test_an_encounters_diagnoses_have_their_position_and_its_day(facts):
    encounter = statement(
        "encounter", "22.4.49", INPATIENT, during(20210301),
        link(statement("act", "22.4.33", link(problem("First", rank(1))), link(problem("Second", rank(2))))),
        link(statement("act", "22.4.34", link(problem("Admitted")))),
        link(statement("act", "22.4.80", link(problem("Plain", '<author><time value="20220101"/></author>')))),
        link(problem("Direct"), "REFR"),
        link(statement("observation", "22.4.19", '<value displayName="Indication"/>'), "RSON"),
    )  # fmt: skip
    text = document(section("46240-8", encounter))
    assert facts(text, "text position recorded_date")[1:] == [
        (name, position, "2021-03-01")
        for name, position in {
            "First": "principal",
            "Second": "secondary",
            "Admitted": "admitting",
            "Plain": None,
            "Direct": None,
        }.items()
    ]
    assert set(facts(text, "encounter_id")) == {"2021-03-01 IMP"}


def test_the_headers_stay_dates_its_diagnoses_and_is_one_with_a_sections(facts):
    header = stay('<id root="1" extension="e"/>', INPATIENT, during(20210301, 20210306))
    sections = (
        section("11535-2", statement("act", "22.4.33", link(problem("Stay")))),
        section("11450-4", problem("Old")),
    )
    assert facts(document(*sections, header=header), "text recorded_date")[1:] == [
        ("Stay", "2021-03-01"),
        ("Old", None),
    ]
    listed = statement("encounter", "", '<id root="1" extension="e"/><code displayName="Stay"/>', during(202103010900))
    assert facts(document(section("46240-8", listed), header=header), "text kind start_date end_date") == 2 * [
        ("Stay", "IMP", "2021-03-01T09:00", "2021-03-06")
    ]


@pytest.mark.parametrize(
    ("text", "deaths"),
    [
        (document(section("11450-4", statement("observation", "22.4.79", during(20210510), DEAD))), ["2021-05-10"]),
        (document(section("11450-4", problem("Stroke", link(statement("observation", "22.4.79", during(2021)), "CAUS")))), ["2021"]),
        (document(section("11450-4", problem("Stroke", link(statement("observation", "22.4.5", during(2021), DEAD), "REFR")))), [None]),
        (document(header=stay(during(20210301, 20210306), '<dischargeDispositionCode code="20"/>')), ["2021-03-06"]),
        (document(section("46240-8", statement("encounter", "", during(2020, 2021), '<sdtc:dischargeDispositionCode code="41"/>'))), ["2021"]),
        (document(patient='<sdtc:deceasedInd value="true"/><sdtc:deceasedTime value="202103"/>'), ["2021-03"]),
        (document(header=stay(during(20210301, 20210306), '<dischargeDispositionCode code="01"/>')), []),
        (document(section("11450-4", statement("observation", "22.4.79", DEAD, attributes='negationInd="true"'))), []),
        (document(section("11450-4", statement("observation", "22.4.79", DEAD, RELATIVE))), []),
        (document(section("10157-6", statement("observation", "", DEAD))), []),
    ],
)  # fmt: skip
def test_only_the_patients_own_death_is_one_wherever_it_stands(facts, text, deaths):
    assert [when for is_dead, when in facts(text, "deceased death_date", part="persons") if is_dead] == deaths
    assert "419099009" not in facts(text, "code")


@pytest.mark.parametrize(
    ("code", "entry", "rule"),
    [
        ("11369-6", drug(attributes='nullFlavor="NI"'), "STATUS_NOT_KNOWN"),
        ("11369-6", drug('<statusCode code="aborted"/>'), "STATUS_NOT_DONE"),
        ("11369-6", drug(link(statement("observation", "22.4.53", '<code code="PATOBJ"/>'), "RSON")), "STATUS_NOT_DONE"),
        ("11369-6", drug(mood="INT"), "STATUS_NOT_YET"),
        ("10160-0", drug('<statusCode code="aborted"/>'), None),
        ("10160-0", drug(mood="RQO"), None),
        ("10160-0", drug(mood="PRP"), "STATUS_NOT_YET"),
        ("10160-0", drug(status("Entered in error")), "STATUS_ERROR"),
        ("11450-4", problem("Gout", attributes='sdtc:valueNegationInd="true"'), "STATUS_REFUTED"),
        ("11450-4", problem("Gout", status("Ruled out")), "STATUS_REFUTED"),
        ("11450-4", problem("Gout", '<code code="75315-2"/>'), "MENTION_OF_OTHER"),
        ("11450-4", problem("Gout", RELATIVE.replace("MTH", "ONESELF")), None),
        ("11450-4", statement("act", "", link(problem("Gout")), mood="RSK"), "STATUS_NOT_YET"),
        ("47519-4", statement("procedure", "", '<code nullFlavor="NI"/>'), "STATUS_NOT_KNOWN"),
        ("47519-4", statement("procedure", "", '<code displayName="X"/><statusCode code="new"/>'), "STATUS_NOT_YET"),
        ("46240-8", statement("encounter", "", '<code nullFlavor="UNK"/>'), "STATUS_NOT_KNOWN"),
        ("30954-2", result('<statusCode code="active"/><value nullFlavor="NA"/>'), "STATUS_NOT_YET"),
        ("30954-2", result('<statusCode code="active"/><value value="5"/>'), None),
    ],
)  # fmt: skip
def test_mood_status_and_null_flavour_decide_what_is_an_event(facts, code, entry, rule):
    assert facts(document(section(code, entry)), "verdict") == [rule]


def test_a_sections_subject_makes_all_within_it_someone_elses(facts):
    text = document(section("30954-2", result('<value value="140"/>'), more=RELATIVE))
    assert facts(text, "verdict") == ["MENTION_OF_OTHER"]


def test_a_doubted_diagnosis_has_its_certainty(facts):
    listed = section("11450-4", problem("A", status("Rule out")), problem("B", status("Active")))
    assert facts(document(listed, section("10219-4", problem("C"))), "certainty") == [
        "differential",
        None,
        "provisional",
    ]


@pytest.mark.parametrize(
    ("timing", "frequency"),
    [
        ('><event code="HS"/>', "HS"),
        ('><event code="ACM"/>', "before breakfast"),
        ('><period value="1" unit="d"/></effectiveTime><effectiveTime><event code="HS"/>', "HS"),
        ('institutionSpecified="true"><period value=".5" unit="d"/>', "2 per 1 d"),
        ('institutionSpecified="true"><period value="0.33" unit="d"/>', "3 per 1 d"),
        ('institutionSpecified="true"><period value="3.5" unit="d"/>', "2 per 1 wk"),
        ('><period value="0.5" unit="d"/>', "1 per 12 h"),
        ('><period value="3" unit="hours"/>', "1 per 3 h"),
        ('><period value="1" unit="BID"/>', "BID"),
        ('><period value="5.00" unit="h"><standardDeviation value="1.00" unit="h"/></period>', "1 per 4-6 h"),
        ('><period value="14" unit="d"/>', "1 per 2 wk"),
        ('><period value="90" unit="min"/>', "1 per 90 min"),
        ('><period><low value="4" unit="h"/><high value="6" unit="h"/></period>', "1 per 4-6 h"),
    ],
)
def test_a_timing_is_a_frequency(facts, timing, frequency):
    text = document(section("10160-0", drug(f"<effectiveTime {timing}</effectiveTime>", during(2020))))
    assert facts(text, "frequency start_date") == [(frequency, "2020")]


def test_a_frequency_keeps_the_length_of_its_period():
    rng, hours = random.Random(1), {"min": 1 / 60, "h": 1, "d": 24, "wk": 168}
    for _ in range(2000):
        value, unit = round(rng.uniform(0.1, 50), rng.randrange(3)) or 1, rng.choice(list(hours))
        count, _, length, per = every(str(value), unit, rng.random() < 0.5).split()
        assert float(length) * hours[per] / int(count) == pytest.approx(value * hours[unit], rel=0.021)


def test_a_precondition_means_as_needed_unless_it_is_an_empty_shell(facts):
    shells = ('<code code="ASSERTION"/><value nullFlavor="NI"/>', "<text>pain</text>", '<code nullFlavor="NI"/>')
    entries = (drug(f"<precondition><criterion>{each}</criterion></precondition>") for each in shells)
    assert facts(document(section("10160-0", *entries)), "as_needed") == ["Y", "Y", None]


def test_a_dispensing_names_its_order_and_has_its_own_day_and_quantity(facts):
    def supply(day, quantity, *parts, **more):
        return link(statement("supply", "", during(day), f'<quantity value="{quantity}"/>', *parts, **more), "REFR")

    days = link(statement("supply", "37.3.10", '<quantity value="30" unit="d"/>'), "COMP")
    supplies = (
        supply(20200101, 90, mood="INT"),
        supply(20200103, 30, days),
        supply(20200203, 30, '<statusCode code="aborted"/>'),
    )
    text = document(section("10160-0", drug(during(20200101), *supplies, mood="INT")))
    assert facts(text, "text kind start_date quantity days_supply verdict") == [
        ("Aspirin", "ORDERED", "2020-01-01", "90", None, None),
        ("Aspirin", "DISPENSED", "2020-01-03", "30", "30", None),
        ("Aspirin", "DISPENSED", "2020-02-03", "30", None, "STATUS_NOT_DONE"),
    ]
    (order_id,) = set(facts(text, "order_id"))
    assert order_id


def test_the_length_of_a_course_is_its_days_of_supply(facts):
    course = drug('<effectiveTime><low value="20200101"/><width value="2" unit="wk"/></effectiveTime>')
    assert facts(document(section("10160-0", course)), "days_supply") == ["14"]


def test_each_step_of_a_taper_is_a_use(facts):
    steps = (
        link(statement("substanceAdministration", "", during(day), f'<doseQuantity value="{dose}" unit="mg"/>'), "COMP")
        for day, dose in ((20200101, 40), (20200108, 20))
    )
    assert facts(document(section("10160-0", drug(*steps))), "text dose") == [("Aspirin", "40"), ("Aspirin", "20")]


def test_a_result_takes_its_specimen_time_unit_and_limits_from_where_they_stand(facts):
    def limits(text):
        return f"<referenceRange><observationRange><text>{text}</text></observationRange></referenceRange>"

    urine = '<participant typeCode="PRD"><participantRole><playingEntity><name>Urine</name></playingEntity></participantRole></participant>'
    unit = link(statement("observation", "", '<code code="246514001"/><value code="mg/dL"/>'), "COMP")
    parts = (
        statement("procedure", "22.4.415", during(20200102), urine),
        result('<value xsi:type="ST">trace</value>', unit, limits("&lt; 15 mg/dL")),
        result('<value value="1" unit="mmol/L"/>', limits("-2 to 3")),
        result('<value value="1" unit="mmol/L"/>', limits("70-99 mg/dL")),
    )
    panel = statement("organizer", "", *(f"<component>{each}</component>" for each in parts))
    assert facts(document(section("30954-2", panel)), "specimen start_date unit low high") == [
        ("Urine", "2020-01-02", "mg/dL", None, "15"),
        ("Urine", "2020-01-02", "mmol/L", "-2", "3"),
        ("Urine", "2020-01-02", "mmol/L", None, None),
    ]


def test_a_problem_has_its_code_from_a_vendors_interpretation(facts):
    text = document(section("11450-4", problem("Asthma", f'<interpretationCode code="J45" {ICD10}/>')))
    assert facts(text, "text code") == [("Asthma", "J45")]


def test_a_replaced_document_does_not_count_whatever_the_order_of_files(study):
    def write(name, person, header):
        study.write(f"docs/{name}.xml", document(section("11450-4", problem(name)), header=header, person=person))

    def headed(id, parent=None, type="RPLC", version=None):
        related = f'<relatedDocument typeCode="{type}"><parentDocument><id root="9" extension="{parent}"/></parentDocument></relatedDocument>'
        versioned = f'<setId root="8"/><versionNumber value="{version}"/>'
        return f'<id root="9" extension="{id}"/>' + (related if parent else "") + (versioned if version else "")

    for name, person, header in [
        ("a-kept", 1, headed("a3", "a2")), ("b", 1, headed("a2", "a1")), ("c", 1, headed("a1")),
        ("d-kept", 2, headed("a1")),
        ("e", 3, headed("v9", version=9)), ("f-kept", 3, headed("v10", version=10)), ("g-kept", 4, headed("v1", version=1)),
        ("h-kept", 5, headed("h", version=1)), ("i-kept", 5, headed("i", "h", "APND", 2)),
        ("misfiled", 6, headed("m")), ("j-kept", 7, headed("j", "m")),
        ("k-kept", 8, headed("k", "k")), ("l-kept", 8, headed("k", "k")),
        ("withdrawn", 9, '<sdtc:statusCode code="nullified"/>'),
    ]:  # fmt: skip
        write(name, person, header)
    study.source("docs", "ccda").ingest()
    assert study.rows("select text from raw.table_facts order by 1") == [(f"{each}-kept",) for each in "adfghijkl"]
    assert study.rows("select rule, count(*) from raw.table_verdicts group by 1") == [("VERSION_SUPERSEDED", 10)]


def test_a_tumour_gives_its_other_treatments_its_recurrence_and_other_diagnoses(facts):
    tumour = items(
        primarySite="C509", ambiguousTerminologyDx="1", rxDateSurgery="20190402", rxSummSurgPrimSite="00", rxSummScopeRegLnSur="2",
        rxSummTransplntEndocr="20", rxSummOther="0", subsqRx2ndCourseDate="20210101", subsqRx2ndCourseChemo="2",
        recurrenceDate1st="202012", recurrenceType1st="10", secondaryDiagnosis1="E119", secondaryDiagnosis2="0000000",
        dateOfInptAdm="20190401", tobaccoUseSmokingStatus="2",
    )  # fmt: skip
    text = registry(items(patientIdNumber="1"), tumour)
    assert facts(text, "code text start_date", "naaccr") == [
        ("C509", None, None),
        (None, "Surgery", "2019-04-02"),
        (None, "Biopsy or removal of regional lymph nodes", None),
        (None, "Bone marrow or stem cell transplant", None),
        (None, "Chemotherapy", "2021-01-01"),
        (None, "Recurrence of neoplasm", "2020-12"),
        ("E119", None, None),
        (None, "Inpatient stay", "2019-04-01"),
        ("72166-2", None, None),
        ("tumor", None, None),
    ]
    assert facts(text, "certainty", "naaccr")[0] == "provisional"


def test_a_workout_keeps_its_distance_beside_its_activities_and_its_own_time_zone(facts):
    distance = '<WorkoutStatistics type="HKQuantityTypeIdentifierDistanceCycling" sum="9" unit="km"/>'
    text = (
        '<HealthData><Workout duration="30" startDate="2024-01-01 20:00:00 -0500"><MetadataEntry key="HKTimeZone" value="Asia/Taipei"/>'
        f"<WorkoutActivity>{distance}</WorkoutActivity>{distance}</Workout></HealthData>"
    )
    assert facts(text, "value start_date", "apple-health") == [(n, "2024-01-02 09:00:00 +0800") for n in ("30", "9")]


def test_a_dispensing_that_only_names_the_drug_again_is_none(facts):
    text = document(section("10160-0", drug(during(20200101), link(statement("supply", "22.4.18"), "REFR"))))
    assert facts(text, "kind") == ["REPORTED"]


def test_a_unit_of_administration_that_counts_is_no_form(facts):
    dosed = drug('<doseQuantity value="2"/><administrationUnitCode code="C65060" displayName="puff"/>')
    assert facts(document(section("10160-0", dosed)), "dose dose_unit form") == [("2", "puff", None)]


def test_an_entrys_own_text_is_its_instruction_if_it_says_how_often(facts):
    told, named = drug("<text>1 tablet twice a day</text>"), drug("<text>Aspirin</text>")
    assert facts(document(section("10160-0", told, named)), "details") == [
        {"instruction": "1 tablet twice a day"},
        None,
    ]


def test_a_problems_status_is_kept(facts):
    text = document(section("11450-4", problem("Asthma", status("Resolved"))))
    assert facts(text, "details") == [{"clinical_status": "resolved"}]
