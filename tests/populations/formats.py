"""The same people as the files of each format. A writer returns the people as far as its format can state them."""

from dataclasses import replace
from datetime import timedelta

from fhir import about, coded, patient

from populations.people import BLEED, DRUGS, OTHER
from populations.reference import first

CREATININE = "2160-0"


def _tables(study, name, profile, **tables):
    for table, (header, rows) in tables.items():
        lines = (",".join("" if cell is None else str(cell) for cell in row) for row in rows)
        study.write(f"{name}/{table}.csv", "\n".join([header, *lines]))
    study.source(name, "tables", kind="claims", profile=profile)


def _each(people, records):
    """With the person's id, and a number for the row."""
    pairs = ((person.id, record) for person in people for record in getattr(person, records))
    return [(number, id, *(record if isinstance(record, tuple) else [record])) for number, (id, record) in enumerate(pairs, 1)]  # fmt: skip


def _with_full_dates(person):
    def full(records):
        return tuple(dict.fromkeys((each[0], str(first(each[1])), *each[2:]) for each in records if each[1]))

    return replace(person, born=str(first(person.born)), fills=full(person.fills), diagnoses=full(person.diagnoses))


def _limit(value):
    return {"<": "LT", ">": "GT"}.get(value[0], "EQ"), value.lstrip("<>")


def _imputed(death):
    return (first(death), {4: "B", 7: "D", 10: "N"}[len(death)]) if death else (None, None)


def plain(study, name, people):
    persons = [(each.id, each.id, each.born, "F", "yes" if each.deaths else None, death) for each in people for death in each.deaths or [None]]  # fmt: skip
    _tables(
        study, name, "plain",
        persons=("person_id,link_id,birth_date,sex,deceased,death_date", persons),
        coverage=("person_id,start,end", [row[1:] for row in _each(people, "coverage")]),
        medications=("person_id,kind,system,code,start,days_supply", [(id, "dispensed", "NDC", DRUGS[drug], day, days) for _, id, drug, day, days in _each(people, "fills")]),
        conditions=("person_id,system,code,recorded", [(id, "ICD10CM", code, day) for _, id, code, day in _each(people, "diagnoses")]),
        observations=("person_id,system,code,value,unit,date", [(id, "LOINC", CREATININE, value, "mg/dL", day) for _, id, value, day in _each(people, "creatinines")]),
    )  # fmt: skip
    return people


def sentinel(study, name, people):
    people = [_with_full_dates(each) for each in people]
    _tables(
        study, name, "sentinel",
        demographic=("PatID,Birth_Date,Sex", [(each.id, each.born, "F") for each in people]),
        enrollment=("PatID,Enr_Start,Enr_End,MedCov,DrugCov", [(*row[1:], "Y", "Y") for row in _each(people, "coverage")]),
        dispensing=("PatID,Rx_CodeType,Rx,RxDate,RxSup", [(id, "ND", DRUGS[drug], day, days) for _, id, drug, day, days in _each(people, "fills")]),
        diagnosis=("PatID,Dx_CodeType,DX,ADate", [(id, 10, code.replace(".", ""), day) for _, id, code, day in _each(people, "diagnoses")]),
        lab_result=("PatID,MS_Test_Name,LOINC,Modifier,MS_Result_N,MS_Result_Unit,Lab_dt", [(id, "CREATININE", CREATININE, *_limit(value), "MG/DL", day) for _, id, value, day in _each(people, "creatinines")]),
        death=("PatID,DeathDt,DtImpute", [(id, *_imputed(death)) for _, id, death in _each(people, "deaths")]),
    )  # fmt: skip
    return people


def pcornet(study, name, people):
    people = [_with_full_dates(each) for each in people]
    _tables(
        study, name, "pcornet",
        demographic=("PATID,BIRTH_DATE,SEX", [(each.id, each.born, "F") for each in people]),
        enrollment=("PATID,ENR_START_DATE,ENR_END_DATE,ENR_BASIS", [(*row[1:], basis) for row in _each(people, "coverage") for basis in "ID"]),
        dispensing=("DISPENSINGID,PATID,NDC,DISPENSE_DATE,DISPENSE_SUP", [(row, id, DRUGS[drug], day, days) for row, id, drug, day, days in _each(people, "fills")]),
        diagnosis=("DIAGNOSISID,PATID,DX_TYPE,DX,DX_DATE", [(row, id, 10, code, day) for row, id, code, day in _each(people, "diagnoses")]),
        lab_result_cm=("LAB_RESULT_CM_ID,PATID,LAB_LOINC,RESULT_MODIFIER,RESULT_NUM,RESULT_UNIT,SPECIMEN_DATE", [(row, id, CREATININE, *_limit(value), "mg/dL", day) for row, id, value, day in _each(people, "creatinines")]),
        death=("PATID,DEATH_DATE,DEATH_DATE_IMPUTE", [(id, *_imputed(death)) for _, id, death in _each(people, "deaths")]),
    )  # fmt: skip
    return people


def omop(study, name, people):
    deaths = {each.id: tuple(dict.fromkeys(death and str(first(death)) for death in each.deaths)) for each in people}
    people = [replace(_with_full_dates(each), born=each.born, deaths=deaths[each.id]) for each in people]
    systems = dict.fromkeys(DRUGS.values(), "NDC") | {BLEED: "ICD10CM", OTHER: "ICD10CM", CREATININE: "LOINC"}
    ids = {code: 2_000_000_001 + place for place, code in enumerate(systems)}
    operators = {"LT": 4171756, "GT": 4172704, "EQ": 4172703}
    _tables(
        study, name, "omop",
        concept=("concept_id,concept_name,vocabulary_id,concept_code", [(ids[code], f"Concept {code}", system, code) for code, system in systems.items()]),
        person=("person_id,gender_concept_id,year_of_birth,month_of_birth,day_of_birth", [(each.id, 8532, *[*each.born.split("-"), None, None][:3]) for each in people]),
        observation_period=("observation_period_id,person_id,observation_period_start_date,observation_period_end_date", _each(people, "coverage")),
        drug_exposure=(
            "drug_exposure_id,person_id,drug_concept_id,drug_source_concept_id,drug_type_concept_id,drug_exposure_start_date,drug_exposure_end_date,days_supply",
            [(row, id, 0, ids[DRUGS[drug]], 32869, day, first(day) + timedelta((days or 1) - 1), days) for row, id, drug, day, days in _each(people, "fills")],
        ),
        condition_occurrence=("condition_occurrence_id,person_id,condition_concept_id,condition_source_concept_id,condition_start_date", [(row, id, 0, ids[code], day) for row, id, code, day in _each(people, "diagnoses")]),
        measurement=(
            "measurement_id,person_id,measurement_concept_id,operator_concept_id,value_as_number,unit_concept_id,measurement_date",
            [(row, id, ids[CREATININE], operators[_limit(value)[0]], _limit(value)[1], 8840, day) for row, id, value, day in _each(people, "creatinines")],
        ),
        death=("person_id,death_date,death_type_concept_id", [(id, death, 32815) for _, id, death in _each(people, "deaths")]),
    )  # fmt: skip
    return people


def fhir(study, name, people):
    def stated(**elements):
        return {key: value for key, value in elements.items() if value is not None}

    people = [replace(each, deaths=each.deaths[:1]) for each in people]
    deaths = {id: {"deceasedDateTime": death} if death else {"deceasedBoolean": True} for _, id, death in _each(people, "deaths")}  # fmt: skip
    resources = [patient(each.id, gender="female", birthDate=each.born, **deaths.get(each.id, {})) for each in people]
    for row, id, start, end in _each(people, "coverage"):
        holder, period = {"reference": f"Patient/{id}"}, stated(start=start, end=end)
        resources.append({"resourceType": "Coverage", "id": f"{row}", "status": "active", "beneficiary": holder, "period": period})  # fmt: skip
    for row, id, drug, day, days in _each(people, "fills"):
        drug, timing = coded(DRUGS[drug], "http://hl7.org/fhir/sid/ndc"), stated(whenHandedOver=day, daysSupply=days and {"value": days, "unit": "days"})  # fmt: skip
        resources.append(about(id, "MedicationDispense", id=f"{row}", status="completed", medicationCodeableConcept=drug, **timing))  # fmt: skip
    for row, id, code, day in _each(people, "diagnoses"):
        resources.append(about(id, "Condition", id=f"{row}", code=coded(code, "http://hl7.org/fhir/sid/icd-10-cm"), **stated(onsetDateTime=day)))  # fmt: skip
    for row, id, value, day in _each(people, "creatinines"):
        amount = stated(value=float(_limit(value)[1]), unit="mg/dL", comparator=value[0] if value[0] in "<>" else None)
        resources.append(about(id, "Observation", id=f"{row}", status="final", code=coded(CREATININE), valueQuantity=amount, effectiveDateTime=day))  # fmt: skip
    study.fhir(resources, name)
    return people
