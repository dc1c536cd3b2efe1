"""What the readers take from Medicare's files, in each layout in which they are delivered."""

import pytest
from claims_files import deaths, facts, left_out, table, unread

DAY = "04MAR2019"


def write_separate_files(write):
    stay = {"prvdr_num": "P", "clm_admsn_dt": "01MAR2019", "clm_from_dt": "01MAR2019", "nch_wkly_proc_dt": "15MAR2019"}
    write(
        "inpatient_base_claims_k_2019",
        {"bene_id": "stay", "clm_id": 1, "prncpal_dgns_cd": "I214", "icd_dgns_cd1": "I214", "icd_dgns_cd2": "I10"}
        | {"admtg_dgns_cd": "R079", "ptnt_dschrg_stus_cd": "20", "nch_bene_dschrg_dt": DAY, "made_up_amt": 1},
        {"bene_id": "unpaid", "clm_id": 2, "clm_mdcr_non_pmt_rsn_cd": "N"},
        {"bene_id": "other-payer", "clm_id": 3, "clm_mdcr_non_pmt_rsn_cd": "X"},
        {"bene_id": "adjusted", "clm_id": 4, "clm_grp_id": 9},
        {"bene_id": "adjusted", "clm_id": 5, "clm_grp_id": 9, "nch_wkly_proc_dt": "22MAR2019"},
        **stay,
    )
    write(
        "inpatient_revenue_center_k_2019",
        {"bene_id": "stay", "clm_id": 1, "rev_cntr": "0450", "hcpcs_cd": "99285"},
        {"bene_id": "stay", "clm_id": 1, "rev_cntr": "0024", "hcpcs_cd": "A0110"},
        {"bene_id": "unpaid", "clm_id": 2, "rev_cntr": "0450", "hcpcs_cd": "99284"},
        {"bene_id": "adjusted", "clm_id": 4, "rev_cntr": "0750", "hcpcs_cd": "45378"},
        {"bene_id": "adjusted", "clm_id": 5, "rev_cntr": "0750", "hcpcs_cd": "45380"},
    )
    write("inpatient_condition_codes_2019", {"bene_id": "stay", "clm_id": 1, "clm_rlt_cond_cd": "C1"})
    write("hospice_occurrnce_codes", {"bene_id": "late", "clm_id": 6, "ocrnc_cd": "55", "ocrncdt": "03MAR2019"})
    write("outpatient_base_claims", {"from_dt": DAY, "rsn_visit_cd1": "R55"}, bene_id="short", clm_id=7)
    write("outpatient_value_codes", {"val_amt": "9.80"}, {"val_amt": "99.99"}, bene_id="short", clm_id=7, val_cd=48)
    write(
        "outpatient_revenue_center",
        {"rev_cntr": "450", "hcpcs_cd": "99283"},
        {"rev_cntr": "0636", "idendc": "57894003001", "rev_cntr_ndc_qty": "0.3", "rev_cntr_ndc_qty_qlfr_cd": "GR"},
        {"rev_cntr": "0636", "idendc": "57894003001", "hcpcs_cd": "J1745", "mdfr_cd1": "JW"},
        {"rev_cntr": "0624", "idendc": "1234567"},
        {"rev_cntr": "0320", "hcpcs_cd": "71046", "revansi1": "CO18"},
        bene_id="short",
        clm_id=7,
        rev_dt=DAY,
    )
    write(
        "bcarrier_claims",
        {"bene_id": "partly", "clm_id": 8},
        {"bene_id": "wholly", "clm_id": 9},
        clm_from_dt=DAY,
        prncpal_dgns_cd="K922",
    )
    write(
        "bcarrier_line",
        {"bene_id": "partly", "clm_id": 8, "hcpcs_cd": "99213", "line_prcsg_ind_cd": "A"},
        {"bene_id": "partly", "clm_id": 8, "hcpcs_cd": "36415", "line_prcsg_ind_cd": "M"},
        {"bene_id": "wholly", "clm_id": 9, "hcpcs_cd": "99214", "line_prcsg_ind_cd": "I"},
        line_1st_expns_dt=DAY,
    )


@pytest.fixture(scope="module")
def read(shared_study):
    def write(name, *rows, **shared):
        shared_study.write(
            f"rif/{name}.csv", table(*rows, **({"clm_thru_dt": DAY} if "clm_id" in shared | rows[0] else {}), **shared)
        )

    write_separate_files(write)
    months = {"buyin01": "1", "buyin02": "C", "buyin03": "3", "buyin04": "0", "hmoind03": "C"}
    plans = {"ptdcntrct01": "N", "ptdcntrct03": "H1234", "ptd_cntrct_sept_id": "S1234"}
    write("mbsf_abcd", {"bene_id": "short", "bene_dob": "01JAN1950", "sex": 2, "rfrnc_yr": 2019} | months | plans)
    write("mbsf_cc_summary", {"bene_id": "short", "rfrnc_yr": 2019, "hypert_ever": "01JAN2010"})
    write("snf", {"bene_id": "nursed", "clm_id": 10, "clm_from_dt": DAY, "rev_cntr": "0022", "hcpcs_cd": "RUB10"})
    write("dme", {"bene_id": "oral", "clm_id": 11, "clm_from_dt": DAY, "line_ndc_cd": "00004110020"})
    write(
        "medpar_2019",
        {"bene_id": "summed", "sslssnf": "N", "admsndt": "01MAR2019", "dschrgdt": DAY, "dschrgcd": "B"}
        | {"dgnscd1": "I639", "dgnscd2": "I10", "prcdrcd1": "0DH63UZ", "prcdrdt1": "02MAR2019"},
    )
    write(
        "pde",
        {"pde_id": 1, "srvrfnum": "70", "dayssply": 30},
        {"pde_id": 2, "srvrfnum": "70", "dayssply": 90, "adjdelcd": "A"},
        {"pde_id": 3, "srvrfnum": "71", "dayssply": 7},
        {"pde_id": 4, "srvrfnum": "71", "dayssply": 7, "adjdelcd": "D"},
        {"pde_id": 5, "srvrfnum": "72", "dayssply": 14, "adjdelcd": "D"},
        {"pde_id": 6, "srvrfnum": "72", "dayssply": 14, "adjdelcd": "R"},
        bene_id="fills",
        prdsrvid="00003089321",
        srvc_dt=DAY,
    )
    year = {"bene_birth_dt": "19400101", "bene_hi_cvrage_tot_mons": 12, "bene_hmo_cvrage_tot_mons": 0}
    shared_study.write(
        "puf/DE1_0_2008_Beneficiary_Summary_File.csv",
        table(
            {"desynpuf_id": "ABD", "bene_smi_cvrage_tot_mons": 12, "plan_cvrg_mos_num": 12},
            {"desynpuf_id": "A", "bene_smi_cvrage_tot_mons": 0, "plan_cvrg_mos_num": "05"},
            **year,
        ),
    )
    shared_study.write(
        "puf/DE1_0_Carrier_Claims.csv",
        table(
            {"desynpuf_id": "ABD", "clm_id": 1, "line_prcsg_ind_cd_1": "A", "line_icd9_dgns_cd_2": "436"},
            {"desynpuf_id": "A", "clm_id": 2, "line_prcsg_ind_cd_1": "N"},
            **{"clm_from_dt": "20080304", "icd9_dgns_cd_1": "4019", "hcpcs_cd_1": "99213", "hcpcs_cd_2": "93880"},
            line_prcsg_ind_cd_2="M",
        ),
    )
    shared_study.source("rif", "tables", profile="cms-rif").source("puf", "tables", profile="cms-desynpuf")
    return shared_study.ingest()


def test_the_rows_of_a_claim_in_several_files_state_one_stay(read):
    assert facts(read, "stay", "encounter", "kind.text, start_date, end_date") == [
        ("INPATIENT", "2019-03-01", "2019-03-04")
    ]
    assert len(facts(read, "stay", "encounter", "encounter_id")) == 1
    assert facts(read, "stay", "procedure", "code, encounter_id") == [
        ("99285", *facts(read, "stay", "encounter", "encounter_id")[0])
    ]


def test_every_diagnosis_has_its_position(read):
    assert facts(read, "stay", "condition", "code, position.text") == [
        ("I10", "secondary"),
        ("I214", "principal"),
        ("R079", "admitting"),
    ]
    assert facts(read, "short", "condition", "code, position.text") == [("R55", "admitting")]


def test_a_line_shares_the_fate_of_its_claim(read):
    assert facts(read, "adjusted", "procedure", "code") == [("45380",)]
    assert left_out(read, "45378") == ["CLAIM_REPLACED"]
    assert left_out(read, "99284") == ["CLAIM_DENIED"]


def test_a_claim_that_another_payer_must_pay_is_still_care(read):
    assert facts(read, "other-payer", "encounter", "start_date") == [("2019-03-01",)]


def test_a_denied_line_takes_its_claim_along_only_if_no_line_is_left(read):
    assert facts(read, "partly", "procedure", "code") == [("99213",)]
    assert facts(read, "partly", "condition", "code") == [("K922",)]
    assert facts(read, "wholly", "condition", "code") == []
    assert left_out(read, "36415") == left_out(read, "wholly") == left_out(read, "71046") == ["CLAIM_DENIED"]


def test_a_payment_group_is_no_procedure_and_leaves_its_claim_standing(read):
    assert left_out(read, "A0110") == left_out(read, "RUB10") == ["PAYMENT_GROUP"]
    assert facts(read, "nursed", "procedure", "code") == []
    assert facts(read, "nursed", "encounter", "kind.text") == [("SKILLED NURSING FACILITY",)]


def test_short_column_names_give_dates_and_an_emergency_room_gives_the_class(read):
    assert facts(read, "short", "encounter", "kind.text, start_date") == [("EMERGENCY", "2019-03-04")]
    assert facts(read, "short", "procedure", "code, start_date") == [("99283", "2019-03-04")]


def test_an_ndc_on_a_line_is_a_drug_unless_it_was_discarded_or_is_a_device(read):
    assert facts(read, "short", "medication", "code, kind.text, dose, dose_unit.text") == [
        ("57894003001", "ADMINISTERED", "0.3", "g")
    ]
    assert left_out(read, "J1745") == ["STATUS_NOT_DONE"]
    assert facts(read, "oral", "medication", "kind.text, start_date") == [("DISPENSED", "2019-03-04")]


def test_a_value_code_gives_a_haemoglobin_unless_it_is_the_placeholder(read):
    assert facts(read, "short", "observation", "code, value, unit.text") == [("718-7", "9.80", "g/dL")]


def test_a_discharge_status_or_an_occurrence_code_states_a_death(read):
    assert deaths(read, "stay") == deaths(read, "summed") == [(True, "2019-03-04", None)]
    assert deaths(read, "late") == [(True, "2019-03-03", None)]
    assert deaths(read, "partly") == []


def test_medpar_gives_a_stay_with_its_diagnoses_and_operations(read):
    assert facts(read, "summed", "encounter", "kind.text, start_date") == [("SKILLED NURSING FACILITY", "2019-03-01")]
    assert facts(read, "summed", "condition", "code, position.text") == [("I10", "secondary"), ("I639", "principal")]
    assert facts(read, "summed", "procedure", "system, start_date") == [("ICD10PCS", "2019-03-02")]


def test_only_parts_a_and_b_outside_a_plan_are_medical_cover(read):
    assert facts(read, "short", "coverage", "start_date, end_date, kind.text") == [
        ("2019-01-01", "2019-01-31", "other"),
        ("2019-02-01", "2019-02-28", "medical"),
        ("2019-03-01", "2019-03-31", "other"),
        ("2019-03-01", "2019-03-31", "pharmacy"),
        ("2019-09-01", "2019-09-30", "pharmacy"),
    ]
    assert facts(read, "ABD", "coverage", "kind.text") == [("medical",), ("pharmacy",)]
    assert facts(read, "A", "coverage", "kind.text") == [("other",)]


def test_a_part_d_adjustment_or_deletion_finds_its_original_by_the_prescription(read):
    assert facts(read, "fills", "medication", "fact_id, days_supply") == [("pde/2", "90"), ("pde/6", "14")]


def test_a_wide_claim_loses_only_its_denied_lines(read):
    assert facts(read, "ABD", "procedure", "code") == [("99213",)]
    assert facts(read, "ABD", "condition", "code") == [("4019",)]
    assert facts(read, "A", "encounter", "start_date") == []


def test_a_column_that_no_codebook_has_is_unread(read):
    assert unread(read) == [("claims", "MADE_UP_AMT")]
