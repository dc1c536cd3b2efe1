"""What the readers take from Taiwan's claims and its cancer registry."""

import pytest
from claims_files import deaths, facts, fixed, left_out, table, unread

KEYS = {"fee_ym": "201601", "appl_type": 1, "hosp_id": "H", "appl_date": "D", "case_type": "04", "seq_no": 1}
REFILL = {"fee_ym": "201602", "case_type": "08"}
DRUG = "A031279100"


def write_hwdc(study):
    def write(name, *rows, **shared):
        study.write(f"hwdc/h_nhi_{name}105.csv", table(*rows, **KEYS | shared))

    write(
        "opdte",
        {"icd9cm_2": "I10", "t_dot": 300},
        REFILL,
        {"seq_no": 2, "part_no": "903", "icd9cm_1": "P599"},
        id="chronic",
        func_date="20160112",
        icd9cm_1="E119",
    )
    write(
        "opdto",
        {},
        REFILL,
        {"seq_no": 2, "drug_no": "N000000001"},
        {"drug_no": "MA1"},
        {"drug_no": "B000000001", "order_type": 4, "rel_mode": 0},
        {"drug_no": "B000000002", "order_type": 4, "rel_mode": 1},
        {"drug_no": "K000000003", "order_type": 5},
        {"drug_no": "A000123", "order_type": 4},
        {"drug_no": "09005C", "order_type": 7},
        {"drug_no": "R001", "order_type": "G"},
        order_type=1,
        drug_no=DRUG,
    )
    write(
        "ipdte",
        {"id": "suicide", "seq_no": 1, "tran_code": 9, "ext_code1": "X789"},
        {"id": "dying", "seq_no": 2, "tran_code": "A"},
        {"id": "staying", "seq_no": 3, "tran_code": 2},
        {"id": "long", "seq_no": 4, "tran_code": "A", "fee_ym": "201603"},
        **{"in_date": "20160110", "acu_bed_days": 5, "chr_bed_days": 0, "icd9cm_code": "I214", "op_code": "027034Z"},
    )
    write("druge", {"drug_date": "20160209"}, {"fee_ym": "201603"}, id="shop", func_date="20160112", drug_day=28)
    write("drugo", {}, {"fee_ym": "201603"}, drug_no=DRUG)
    study.write(
        "hwdc/h_nhi_enrol105.csv",
        table({"prem_ym": "201601", "status": 1}, {"prem_ym": "201602", "status": 2}, id="abroad"),
    )


def write_nhird(study):
    first, refill = {"case_type": "04"}, {"case_type": "08", "fee_ym": "200302"}
    visit = {"id": "old", "func_date": "20030112", "acode_icd9_1": "4019", "amounts_1": "100"}
    study.write(
        "nhird/CD2003.DAT",
        fixed("cd", 299, **visit, **first) + fixed("cd", 299, **visit, **refill, treat_end_date="20030209"),
    )
    study.write(
        "nhird/OO2003.DAT", b"".join(fixed("oo", 119, **each, order_type="1", drug_no=DRUG) for each in (first, refill))
    )
    stay = {"in_date": "20030301", "out_date": "20030305"}
    study.write(
        "nhird/DD2003.DAT", b"".join(fixed("dd", 492, **stay, id=f"code {code}", tran_code=code) for code in "49A5")
    )
    joined = {"id_in_date": "19950301", "id_out_date": "19960101"}
    study.write(
        "nhird/ID2003.DAT", b"".join(fixed("id", 106, **joined, id=f"type {code}", id_out_type=code) for code in "23")
    )


@pytest.fixture(scope="module")
def read(shared_study):
    write_hwdc(shared_study)
    write_nhird(shared_study)
    shared_study.write(
        "registry/long_form.csv",
        table(
            {"id": "recurred", "recur": "10", "opdef_dt": "20180401"},
            {"id": "well", "recur": "00", "opdef_dt": "20180301"},
            **{"diag_dt": "20180201", "casite": "C509", "hist": "8500", "op_dt": "20180301", "recur_dt": "20200601"},
            **{"ch_dt": "88888888", "ssf1": "988"},
        ),
    )
    for name, profile in {"hwdc": "hwdc", "registry": "taiwan-cancer-registry"}.items():
        shared_study.source(name, "tables", profile=profile)
    return shared_study.source("nhird", "tables", profile="nhird", encoding="cp950").ingest()


def fills(study, person):
    return [day for code, day in facts(study, person, "medication", "code, start_date") if code == DRUG]


def test_a_refill_is_dated_by_its_dispensing_or_else_by_the_month_of_its_fee(read):
    assert fills(read, "old") == ["2003-01-12", "2003-02-09"]
    assert fills(read, "chronic") == ["2016-01-12", "2016-02"]
    assert fills(read, "shop") == ["2016-02-09", "2016-03"]


@pytest.mark.parametrize("person", ["old", "chronic"])
def test_a_refill_is_no_new_visit(read, person):
    assert len(facts(read, person, "encounter", "encounter_id, start_date, end_date")) == 1


def test_discharge_codes_4_and_9_are_deaths_and_a_is_leaving_while_dying(read):
    assert deaths(read, "code 4") == deaths(read, "code 9") == [(True, "2003-03-05", None)]
    assert deaths(read, "code A") == [(None, None, "2003-03-05")]
    assert deaths(read, "code 5") == []


def test_bed_days_give_the_discharge_only_of_a_stay_that_they_cover_whole(read):
    assert deaths(read, "suicide") == [(True, "2016-01-15", None)]
    assert deaths(read, "dying") == [(None, None, "2016-01-15")]
    assert deaths(read, "long") == [(None, None, "2016-03")]
    assert facts(read, "staying", "encounter", "end_date") == [(None,)]


def test_the_newer_edition_s_names_give_diagnoses_operations_and_suspended_cover(read):
    assert facts(read, "suicide", "condition", "code, position.text") == [("I214", "principal"), ("X789", "secondary")]
    assert facts(read, "suicide", "procedure", "code") == [("027034Z",)]
    assert facts(read, "abroad", "coverage", "start_date") == [("2016-01-01",)]


def test_a_newborn_on_a_parent_s_card_is_not_the_parent(read):
    assert facts(read, "chronic", "condition", "code") == [("E119",), ("I10",)]
    assert left_out(read, "P599") == left_out(read, "N000000001") == ["MENTION_OF_OTHER"]


def test_an_order_is_a_drug_a_service_or_a_fee(read):
    assert facts(read, "chronic", "medication", "code, kind.text") == [
        ("A000123", "ordered"),
        (DRUG, "dispensed"),
        ("B000000001", "dispensed"),
        ("B000000002", "ordered"),
        ("K000000003", "dispensed"),
    ]
    assert facts(read, "chronic", "procedure", "code") == [("09005C",)]
    assert left_out(read, "MA1") == left_out(read, "R001") == ["ROW_NO_EVENT"]


def test_a_cancelled_enrolment_covers_nothing(read):
    assert facts(read, "type 2", "coverage", "start_date") == [("1995-03-01",)]
    assert facts(read, "type 3", "coverage", "start_date") == []


def test_the_registry_gives_a_recurrence_and_a_second_operation_only_where_there_was_one(read):
    assert facts(read, "recurred", "condition", "start_date") == [("2018-02-01",), ("2020-06-01",)]
    assert facts(read, "well", "condition", "start_date") == [("2018-02-01",)]
    assert [len(facts(read, person, "procedure", "text")) for person in ("recurred", "well")] == [2, 1]
    assert facts(read, "well", "medication", "text") == []


def test_no_column_of_the_manuals_is_unread(read):
    assert unread(read) == []
