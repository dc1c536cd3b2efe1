"""Each path that the ledger calls read is put into a small sample and left out of its twin. Their staged rows must differ."""

import json
import re

import pytest

from rwd2cdisc.database import connect
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.sources.fhir.field_use import owners, read_paths, shapes
from rwd2cdisc.warehouse.graph import ids_behind

BB = "https://bluebutton.cms.gov/resources/variables/"
NDC, X12 = "http://hl7.org/fhir/sid/ndc", "https://x12.org/codes/claim-adjustment-reason-codes"
DAY, LATER = "2020-03-04", "2020-05-06"
ME = "Patient/shared"
# In ids, @ stands for a sample's own number.
OWN = {"id": "@", "identifier.system": "s", "identifier.value": "@"}
SHARED = {"id": "shared", "identifier.system": "s", "identifier.value": "shared"}
TARGETS = {
    "subject|patient|beneficiary|other|focus": "Patient",
    "encounter|context": "Encounter",
    "medicationReference|itemReference": "Medication",
    "specimen": "Specimen",
    "request|authorizingPrescription|basedOn|prescription": "MedicationRequest",
    "condition": "Condition",
    "target": "DocumentReference",
    "result|hasMember|derivedFrom": "Observation",
}
OWNED = ("Condition", "DocumentReference", "Observation")
BODIES = {
    "Medication": {"code.text": "Aspirin"},
    "Specimen": {"type.text": "Blood"},
    "Condition": {"subject.reference": ME},
    "Observation": {"subject.reference": ME},
    "Encounter": {"subject.reference": ME},
}
USERS = {
    "Patient": ("Procedure", "subject"),
    "Encounter": ("Procedure", "encounter"),
    "Medication": ("MedicationRequest", "medicationReference"),
    "Specimen": ("Observation", "specimen"),
    "MedicationRequest": ("MedicationAdministration", "request"),
    "Condition": ("Encounter", "diagnosis.condition"),
    "DocumentReference": ("DocumentReference", "relatesTo.target"),
}
LINE = r"Expl\w+\.(item(\.detail(\.subDetail)?)?)"


def extension(url, **value):
    return {"url": url} | value


def coding(url, code):
    return extension(url, valueCoding={"code": code})


# A pattern of Kind.path, the value to give it, and what must stand beside it. In those paths, ^ is the pattern's group.
# The last value that matches counts.
NEEDS = [
    (r".*", "7", {}),
    (r".*(Date|DateTime|Instant|start|event|issued|date|recorded|creation|authoredOn|Asserted|when[HP]\w+)", DAY, {}),
    (r".*\.end", LATER, {}),
    (r".*\.(text|display|unit)", "word", {}),
    (r"\w+\.(.*coding|class)\.system", "s", {"^.code": "7"}),
    (r"\w+\.(.*)\.(comparator|unit)", "<", {"^.value": "3"}),
    (r"\w+\.(.*(?:Quantity|quantity|dose|Age|low|high|ator|Duration|Supply))\.(code|system)", "kg", {"^.value": "3"}),
    (r"\w+\.(.*(?:Quantity|dose|low|high))\.system", "s", {"^.code": "kg"}),
    (r"\w+\.(.*Ratio)\.numerator\..*", None, {"^.denominator.value": "2"}),
    (r"\w+\.(.*Ratio)\.denominator\..*", None, {"^.numerator.value": "2"}),
    (r"\w+\.(.*)\.referenceRange\..*", None, {"^.valueQuantity.unit": "g", "^.valueQuantity.code": "g"}),
    (r"\w+\.referenceRange\..*", None, {"valueQuantity.unit": "g", "valueQuantity.code": "g"}),
    (r"\w+\.(.*referenceRange)\.type\..*", None, {"^.low.value": "1"}),
    (r".*referenceRange\.text", "1-2", {}),
    (r"\w+\.(.*valueCodeableConcept\.coding)\.system", "http://snomed.info/sct", {}),
    (
        r".*(_gender|_valueString|valueQuantity|Concept)\.extension",
        extension("data-absent-reason", valueCode="masked"),
        {},
    ),
    (r"Observation\.extension", extension("observation-bodyPosition", valueCodeableConcept={"text": "sitting"}), {}),
    (r"Observation\.focus\.type", "Condition", {"focus.display": "word"}),
    (r".*\.(status|docStatus|verificationStatus\.coding\.code)", "entered-in-error", {}),
    (r".*\.(doNotPerform|reportedBoolean|isSubpotent|asNeededBoolean|deceasedBoolean)", True, {}),
    (r".*\.primarySource", False, {}),
    (r".*\.intent", "proposal", {}),
    (r".*\.requester\.reference", ME, {"intent": "plan"}),
    (r".*\.method\..*", "Not Given", {}),
    (r".*\.clinicalStatus\..*", "resolved", {}),
    (r"(Condition|Allergy\w+)\.extension", extension("condition-assertedDate", valueDateTime=DAY), {}),
    (r"\w+\.(.*repeat)\.(frequency\w*|periodMax|period)", "3", {"^.period": "2", "^.periodUnit": "d"}),
    (r"\w+\.(.*repeat)\.periodUnit", "d", {"^.period": "2"}),
    (r".*repeat\.count", "1", {}),
    (r"Patient\.extension", extension("us-core-birthsex", valueCode="F"), {}),
    (r"Patient\._birthDate.*", extension("patient-birthTime", valueDateTime=f"{DAY}T10:00:00Z"), {}),
    (r"Patient\.address\.(use|period\.end)", "old", {"address.country": "USA"}),
    (r"Patient\.link\..*", None, {"link.type": "replaced-by"}),
    (r"Patient\.link\.type", "replaced-by", {"link.other.reference": ME}),
    (r"Encounter\.diagnosis\.(rank|use.*)", "1", {"diagnosis.condition.reference": "Condition/@t"}),
    (r"Encounter\.diagnosis\.use.*", "AD", {}),
    (r"Encounter\.hospitalization\..*", "expired", {}),
    (r"Encounter\.(hospitalization\..*)\.system", "https://www.nubc.org/patient-discharge", {"^.code": "20"}),
    (r"Medication\.(ingredient\.itemReference)\.display", "word", {}),
    (r"DiagnosticReport\..*", None, {"result.reference": "Observation/@t"}),
    (r"DiagnosticReport\.(?!effective|issued).*|Observation\.hasMember.*", None, {"issued": DAY}),
    (r"Observation\.derivedFrom.*", None, {"code.text": "Ampicillin [Susceptibility]"}),
    (r"DocumentReference\.content\..*(contentType|creation)", None, {"content.attachment.data": "YQ=="}),
    (r"DocumentReference\.content\..*(contentType|data)", "YQ==", {"content.attachment.creation": DAY}),
    (r"DocumentReference\.relatesTo\..*", None, {"relatesTo.code": "replaces"}),
    (r"DocumentReference\.relatesTo\.code", "replaces", {"relatesTo.target.reference": "DocumentReference/@t"}),
    (r"Coverage\.type\..*", "dental", {}),
    (r"Coverage\.type\.coding\.system", "https://nahdo.org/sopt", {"type.coding.code": "122"}),
    (r"Coverage\.class\.value", "Part D", {}),
    (
        r"Coverage\.extension",
        coding(f"{BB}a_trm_cd", "1"),
        {"status": "cancelled", "beneficiary.reference": "Patient/@t"},
    ),
    (r"Expl\w+\.extension", coding(f"{BB}carr_clm_pmt_dnl_cd", "0"), {}),
    (r"Expl\w+\.billablePeriod\.extension", coding(f"{BB}claim_query_cd", "0"), {}),
    (r"Expl\w+\.outcome", "error", {}),
    (r"Expl\w+\.payment\..*", "denied", {}),
    (r"Expl\w+\.subType\..*", "inpatient", {}),
    (r"Expl\w+\.related\..*", "@t", {}),
    (r"Expl\w+\.related\.relationship.*", "replacedby", {}),
    (r"Expl\w+\.(claim|identifier)\..*", "@number", {}),
    (
        r"Expl\w+\.(prescription|supportingInfo\.valueQuantity)\..*",
        None,
        {"item.productOrService.coding": {"system": NDC, "code": "1"}},
    ),
    (r"Expl\w+\.supportingInfo\.valueQuantity.*", None, {"supportingInfo.category.coding.code": "dayssupply"}),
    (r"Expl\w+\.supportingInfo\.timing.*", None, {"supportingInfo.category.coding.code": "admissionperiod"}),
    (r"Expl\w+\.supportingInfo\.category.*", "typeofbill", {"supportingInfo.code.coding.code": "111"}),
    (r"Expl\w+\.(supportingInfo\.code\.coding)\.code", "8", {"^.system": f"{BB}clm_freq_cd"}),
    (r"Expl\w+\.(supportingInfo\.code\.coding)\.system", f"{BB}clm_freq_cd", {"^.code": "8"}),
    (r"Expl\w+\.diagnosis\.(sequence|type.*)", None, {"diagnosis.diagnosisCodeableConcept.text": "word"}),
    (r"Expl\w+\.diagnosis\.type.*", "admitting", {}),
    (r"Expl\w+\.procedure\.date", None, {"procedure.procedureCodeableConcept.text": "word"}),
    (LINE + r"\.(?!productOrService|detail|subDetail|modifier).*", None, {"^.productOrService.coding.code": "1"}),
    (LINE + r"\.productOrService\.coding\.display", None, {"^.productOrService.coding.code": "1"}),
    (LINE + r"\.quantity\..*", None, {"^.productOrService.coding.system": NDC}),
    (LINE + r"\.quantity\.extension", extension(f"{BB}days_suply_num", valueQuantity={"value": 30}), {}),
    (LINE + r"(\.productOrService)?\.extension", coding(NDC, "00777310502"), {}),
    (LINE + r"\.revenue\..*", "0022", {}),
    (LINE + r"\.modifier\..*", None, {"^.modifier.coding.system": f"{BB}hcpcs", "^.modifier.coding.code": "80048"}),
    (LINE + r"\.modifier\.coding\.system", f"{BB}hcpcs", {}),
    (LINE + r"\.modifier\.coding\.code", "80048", {}),
    (
        r"Expl\w+\.(.*adjudication)\..*",
        None,
        {"^.category.coding.code": "denialreason", "^.reason.coding.system": X12, "^.reason.coding.code": "18"},
    ),
    (r".*adjudication\.category.*", "denialreason", {}),
    (r".*adjudication\.reason.*system", X12, {}),
    (r".*adjudication\.reason.*code", "18", {}),
    (
        r"Expl\w+\.(.*adjudication)\.amount.*",
        "9",
        {"^.category.coding.code": "benefit", "^.reason.coding.code": "denied"},
    ),
    (r".*\.meta\.versionId", "1", {}),
    (r".*\.meta\.lastUpdated", f"{DAY}T00:00:00Z", {}),
    (r"\w+\.id", "@named", {}),
    (r".*\.implicitRules", "urn:rules", {}),
]


def shapes_of(kind):
    known = shapes()
    return [known["bodies"][kind], *(shape for kinds, shape in (*known["heads"], *known["links"]) if kind in kinds)]


def resource(kind, values):
    """A resource from dotted paths. The shapes say where lists stand."""
    made = {"resourceType": kind}
    for path, value in values.items():
        at, within = made, shapes_of(kind)
        for depth, step in enumerate(steps := path.split("."), 1):
            within = [shape[step] for shape in within if isinstance(shape, dict) and step in shape]
            is_list = any(isinstance(shape, list) for shape in within)
            within = [shape[0] if isinstance(shape, list) else shape for shape in within]
            if depth == len(steps):
                at[step] = [value] if is_list else value
            else:
                at = at.setdefault(step, [{}] if is_list else {})
                at = at[0] if is_list else at
    return made


def sample(kind, path):
    """The path's value, what stands beside it, and the other resources that it bears on."""
    value, others = None, []
    beside = {"id": "@"} | {f"{each}.reference": ME for each in ("subject", "patient") if owners(kind, (each,))}
    for pattern, given, needed in NEEDS:
        if found := re.fullmatch(pattern, f"{kind}.{path}"):
            value = value if given is None else given
            beside |= {key.replace("^", found[1]) if "^" in key else key: each for key, each in needed.items()}
    for names, target in TARGETS.items():
        if link := re.fullmatch(rf"((?:.*\.)?(?:{names}))\.(reference|type|identifier\.\w+)", path):
            name = (
                "@t"
                if target in OWNED
                else "unseen"
                if path.endswith(("focus.reference", "focus.identifier.value"))
                else "shared"
            )
            if path != "focus.type":
                value = {"reference": f"{target}/{name}", "identifier.value": name}.get(link[2], "Group")
                beside.pop(f"{link[1]}.reference", None)
                beside |= {f"{link[1]}.identifier.value": name} if value == "Group" else {}
            beside |= {"diagnosis.rank": "1"} if target == "Condition" else {}
    wanted = [each for each in (*OWNED, "Patient") if f"{each}/@t" in str((value, beside))]
    wanted += [
        each
        for each, step in (("Condition", "diagnosis.condition."), ("DocumentReference", "relatesTo."))
        if step in path
    ]
    others += [resource(each, BODIES.get(each, {}) | {"id": "@t", "identifier.value": "@t"}) for each in set(wanted)]
    if path.startswith("derivedFrom"):
        others[-1]["code"] = {"text": "Escherichia coli"}
    if kind == "ExplanationOfBenefit" and path.startswith(("related", "claim", "identifier")):
        others.append(resource(kind, {"id": "@t", "patient.reference": ME, "related.reference.value": "@number"}))
    if path.startswith("item.encounter"):
        beside["patient.reference"] = "Patient/unseen"
    if path.startswith("meta.") or (kind, path) == ("DiagnosticReport", "id"):
        later = {"meta.lastUpdated": LATER} if "Updated" in path else {"meta.versionId": "2"}
        others.append(
            resource(kind, beside | later | {"id": value if path == "id" else "@", "status": "entered-in-error"})
        )
        beside |= {"meta.versionId": "1"} if path == "id" else {}
    if kind in USERS:
        user, link = USERS[kind]
        by = {f"{link}.reference": f"{kind}/{value if path == 'id' else '@'}"}
        if path.startswith("identifier"):
            beside |= OWN
            value, by = OWN[path], {f"{link}.identifier.system": "s", f"{link}.identifier.value": "@"}
        extra = {"Condition": {"diagnosis.rank": "1"}, "DocumentReference": {"relatesTo.code": "replaces"}}.get(
            kind, {}
        )
        if path.startswith("identifier") or kind in ("Medication", "Specimen"):
            mine = {} if link == "subject" else {"subject.reference": ME}
            others.append(resource(user, {"id": "@u"} | mine | by | extra))
            beside |= BODIES.get(kind, {}) if not path.startswith(("code", "type", "ingredient")) else {}
    beside.pop(path, None)
    return value, beside, others


PATHS = [
    (kind, ".".join(steps)) for kind in shapes()["bodies"] for steps in sorted(read_paths(kind)) if owners(kind, steps)
]
STAGED = """
select
    regexp_extract(body, 'w(\\d+)w', 1)::integer,
    concat(contains(body, '"language"'), regexp_replace(to_json(made)::varchar, 'w\\d+w|[0-9a-f]{24}', '', 'g'))
from (from staging.stg_fhir__facts union all by name from staging.stg_fhir__persons) as made
inner join raw.records using (record_id)
where regexp_matches(body, 'w\\d+w')
order by all
"""


@pytest.fixture(scope="module")
def staged(shared_study):
    lines = [resource(kind, BODIES.get(kind, {}) | SHARED) for kind in TARGETS.values() if kind not in OWNED]
    lines.append(resource("Patient", {"id": "unseen"}))
    for number, (kind, path) in enumerate(PATHS):
        value, beside, others = sample(kind, path)
        for twin, values in enumerate((beside, beside | {path: value})):
            made = [resource(kind, values) | {"language": "@"}, *others]
            lines += [json.dumps(each).replace("@", f"w{2 * number + twin}w") for each in made]
    with load_inputs(shared_study.fhir(lines, kind="claims").load(), shared_study.out) as db:
        build_models(db, ids_behind("stg_fhir__facts", "stg_fhir__persons"))
    rows = {}
    with connect(shared_study.out.warehouse) as db:
        for number, row in db.execute(STAGED).fetchall():
            rows.setdefault(number, []).append(row)
    return rows


def test_each_path_that_the_ledger_calls_read_changes_the_staged_rows(staged):
    idle = [".".join(each) for number, each in enumerate(PATHS) if staged.get(2 * number) == staged.get(2 * number + 1)]
    assert len(PATHS) > 800
    assert idle == []
