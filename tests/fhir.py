"""FHIR resources for tests."""

LOINC = "http://loinc.org"
US_CORE = "http://hl7.org/fhir/us/core/StructureDefinition/us-core-"


def patient(id, **elements):
    return {"resourceType": "Patient", "id": id} | elements


def about(subject, kind, **elements):
    return {"resourceType": kind, "subject": {"reference": f"Patient/{subject}"}} | elements


def coded(code, system=LOINC, display=None):
    return {"coding": [{"system": system, "code": code} | ({"display": display} if display else {})]}


def condition(subject, text="Asthma", /, **elements):
    return about(subject, "Condition", code={"text": text}) | elements


def result(subject, code, value, unit=None, **elements):
    quantity = {"value": value} | ({"unit": unit} if unit else {})
    return about(subject, "Observation", code=coded(code), valueQuantity=quantity) | elements


def race(*codes):
    answers = [
        {"url": "ombCategory", "valueCoding": {"system": "urn:oid:2.16.840.1.113883.6.238", "code": c}} for c in codes
    ]
    return {"url": f"{US_CORE}race", "extension": answers}


def bundle(*entries, type="collection"):
    return {
        "resourceType": "Bundle",
        "type": type,
        "entry": [e if "resourceType" not in e else {"resource": e} for e in entries],
    }
