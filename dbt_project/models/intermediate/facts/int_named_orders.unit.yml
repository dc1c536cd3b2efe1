unit_tests:
  - name: a_dose_takes_the_name_and_date_that_it_lacks_from_its_own_persons_order
    model: int_named_orders
    given:
      - input: ref('code_systems')
        rows: []
      - input: source('terminology', 'drugs')
        rows: []
      - input: ref('int_reversals')
        rows: []
      - input: ref('stg_mappings')
        rows:
          - {source: ehr, variable: CMCAT, scope: '', exact: ordered, loose: ordered, target_value: ORDERED, rank: 4}
      - input: ref('stg_corrected_facts')
        rows: []
      - input: ref('stg_fhir__facts')
        rows: []
      - input: ref('stg_tables__facts')
        format: csv
        rows: |
          record_id,part,source,person_id,entity,kind,fact_id,order_id,topic,start_date
          order,1,ehr,p,medication,{text: ordered},o1,,{text: Warfarin},2020-01-01
          bare,1,ehr,p,medication,{text: given},,o1,,
          complete,1,ehr,p,medication,{text: given},,o1,{text: Coumadin},2020-01-02
          stranger,1,ehr,q,medication,{text: given},,o1,,
    expect:
      format: csv
      rows: |
        record_id,order_name,named_order,orders_topic,orders_date
        order,o1,,,
        bare,o1,"{record_id: order, part: 1}",{text: Warfarin},2020-01-01
        complete,o1,"{record_id: order, part: 1}",,
        stranger,o1,,,
