title: CPRD Aurum
lenient: true
missing: ["NULL", \N, NA]
date_order: dmy
decimal_mark: point
tables:
  practice:
    files: "*practice*"
    known_by: [pracid lcd]
    lookup: true
    required: pracid
    dates: lcd
  medical_dictionary:
    files: ["*medicaldictionary*", "*medical_dictionary*", "*aurummedical*"]
    known_by: [medcodeid term]
    lookup: true
    required: [medcodeid, term]
  product_dictionary:
    files: ["*productdictionary*", "*product_dictionary*", "*aurumproduct*"]
    known_by: [prodcodeid productname]
    lookup: true
    required: prodcodeid
  units:
    files: "*numunit*"
    known_by: [numunitid description]
    lookup: true
    required: numunitid
  dosages:
    files: "*common_dosages*"
    known_by: [dosageid dosage_text]
    lookup: true
    required: dosageid
  patient:
    files: ["*_patient_[0-9]*", "*_patient", patient]
    known_by: [patid yob regstartdate]
    required: [patid, yob]
    dates: [regenddate, cprd_ddate, emis_ddate]
    join:
      surgery: {table: practice, on: pracid}
    gives:
      - to: persons
        fields:
          person_id: patid
          site: pracid
          sex: {column: gender, map: {1: Male, 2: Female, 3: Indeterminate, 4: Unknown}}
          birth_date: {sql: "yob || coalesce('-' || lpad(nullif(mob, '0'), 2, '0'), '')"}
          death_date: [cprd_ddate, emis_ddate]
      # Nothing is seen after the practice's last collection.
      - to: coverage
        fields:
          person_id: patid
          start: regstartdate
          end: {sql: "least(regenddate, surgery.lcd)"}
  consultation:
    files: "*consultation*"
    known_by: [patid consid consdate]
    required: [patid, consid]
    gives:
      - to: encounters
        fields: {person_id: patid, id: consid, encounter_id: consid, class: {value: OUTPATIENT}, text: {value: Primary care contact}, start: consdate}
  problem:
    files: "*problem*"
    known_by: [patid obsid probstatusid]
    required: [patid, obsid]
    dates: probenddate
  observation:
    files: "*observation*"
    known_by: [patid obsid medcodeid obsdate]
    required: [patid, medcodeid]
    numbers: value
    join:
      entry: {table: medical_dictionary, on: medcodeid}
      unit: {table: units, on: numunitid}
      listed: {table: problem, on: [patid, obsid]}
    # The numbers are those of the lookups ObsType and EMISCodeCat. Read's chapters from A on hold diagnoses, chapter 7 operations,
    # 137 the use of tobacco and 136 that of alcohol.
    derive:
      holds: >-
        case when obstypeid = '4' or entry.emiscodecategoryid = '7' then 'relative'
        when obstypeid = '1' or entry.emiscodecategoryid in ('5', '15') then 'allergy'
        when entry.emiscodecategoryid = '22' then 'ethnicity'
        when regexp_matches(entry.term, '(?i)passive|expos|advice|advis|cessation|refer|screen|score|audit') is not true and (
        entry.cleansedreadcode like '137%' or regexp_matches(entry.term, '(?i)^(never smoked|(ex|non|current)[- ].*smoker|(cigarette )?smoker)'))
        then 'tobacco'
        when entry.cleansedreadcode like '136%' then 'alcohol'
        when entry.emiscodecategoryid = '32' and regexp_matches(entry.cleansedreadcode, '^[A-Z]') then 'diagnosis'
        when value is not null then 'result'
        when obstypeid in ('2', '3', '8', '9', '11') or entry.emiscodecategoryid in
        ('6', '8', '10', '19', '23', '24', '26', '36', '37', '38', '40', '46') then 'paperwork'
        when obstypeid = '5' or entry.emiscodecategoryid in ('9', '21', '41', '42') or entry.cleansedreadcode like '7%' then 'procedure'
        when obstypeid in ('6', '10') then 'result'
        else 'diagnosis' end
    exclude:
      - {when: holds = 'relative', rule: ABOUT_RELATIVE}
      - {when: holds = 'paperwork', rule: ROW_NO_EVENT}
    gives:
      - to: conditions
        when: holds in ('diagnosis', 'allergy')
        fields:
          <<: &coded
            person_id: patid
            id: obsid
            encounter_id: consid
            system: {value: MEDCODEID}
            code: medcodeid
            text: entry.term
            other_system: {value: SNOMED}
            other_code: entry.snomedctconceptid
          category: {sql: "if(holds = 'allergy', 'allergy', null)"}
          start: obsdate
          end: listed.probenddate
          recorded: enterdate
      - {to: procedures, when: holds = 'procedure', fields: {<<: *coded, start: obsdate, recorded: enterdate}}
      - to: observations
        when: holds = 'result'
        fields:
          <<: *coded
          system: {sql: "if(entry.snomedctconceptid is null, 'MEDCODEID', 'SNOMED')"}
          code: [entry.snomedctconceptid, medcodeid]
          category: {sql: "if(entry.emiscodecategoryid in ('11', '20', '33', '34'), 'laboratory', if(entry.emiscodecategoryid = '47', 'microbiology', null))"}
          value: value
          unit: {sql: "coalesce(unit.description, 'numunitid ' || numunitid)"}
          low: numrangelow
          high: numrangehigh
          date: obsdate
      - to: observations
        when: holds in ('tobacco', 'alcohol')
        fields:
          person_id: patid
          id: obsid
          encounter_id: consid
          text: {sql: "holds || ' use'"}
          value: {sql: "coalesce(entry.term, medcodeid) || coalesce(': ' || value || coalesce(' ' || unit.description, ''), '')"}
          date: obsdate
      # The census categories name a race, or a people of one. Any other keeps its words, and is offered for mapping.
      - to: persons
        role: describes
        when: holds = 'ethnicity'
        fields:
          person_id: patid
          as_of: obsdate
          race:
            sql: >-
              case when regexp_matches(entry.term, '(?i)^british or mixed british') then 'White'
              when regexp_matches(entry.term, '(?i)mixed|multiple|white and |and white|black and (asian|chinese)') then 'Multiple'
              when regexp_matches(entry.term, '(?i)not (stated|given|recorded)|refus|declin') then 'Not reported'
              when regexp_matches(entry.term, '(?i)non-white|north african|arab|west indian|caribbean asian|african asian') then entry.term
              when regexp_matches(entry.term, '(?i)white|^irish') then 'White'
              when regexp_matches(entry.term, '(?i)black|^(african|caribbean)') then 'Black'
              when regexp_matches(entry.term, '(?i)asian|indian|pakistani|bangladeshi|chinese') then 'Asian'
              else entry.term end
  drug_issue:
    files: ["*drugissue*", "*drug_issue*"]
    known_by: [patid issuedate prodcodeid]
    required: [patid, prodcodeid]
    numbers: duration
    join:
      product: {table: product_dictionary, on: prodcodeid}
      dosage: {table: dosages, on: dosageid}
    gives:
      - to: medications
        fields:
          person_id: patid
          id: issueid
          kind: {value: ORDERED}
          system: {value: PRODCODEID}
          code: prodcodeid
          text: [product.termfromemis, product.productname]
          other_system: {value: DMD}
          other_code: product.dmdid
          form: product.formulation
          route: product.routeofadministration
          instruction: dosage.dosage_text
          quantity: quantity
          days_supply: {sql: "nullif(duration, '0')"}
          start: issuedate
          recorded: enterdate
ignore_files:
  - files: ["*staff*", "*referral*"]
    known_by: [staffid jobcatid, patid obsid refurgencyid]
    reason: It says who gave the care or to whom a patient was sent, for which the datasets have no place.
  - files: [conssource, emiscodecat, gender, jobcat, obstype, orgtype, parentprobrel, patienttype, probstatus, quantunit, refmode,
      refservicetype, refurgency, region, sign, visiontoemismigrators]
    reason: It names codes that the profile knows or does not read.
ignore:
  - reason: It says who gave the care, or where.
    columns: [pracid, staffid, usualgpstaffid, lastrevstaffid, region]
  - reason: It is CPRD's judgement of the record's quality, or the kind of registration. Choose by it in the extract, or in cohort.file.
    columns: [acceptable, patienttypeid, uts]
  - reason: It points to another row, and the datasets do not relate the two.
    columns: [parentobsid, probobsid, parentprobobsid, parentprobrelid, drugrecid]
  - reason: It says when or by what way a record was entered, or how a problem is followed.
    columns: [enterdate, conssourceid, cprdconstype, consmedcodeid, expduration, lastrevdate, probstatusid, signid]
  - reason: It is a cost, or the unit of the quantity issued, for which the datasets have no variable.
    columns: [estnhscost, quantunitid]
  - reason: It describes a code or a dosage beyond what is read.
    columns: [observations, originalreadcode, snomedctdescriptionid, release, drugsubstancename, substancestrength, bnfchapter, drugissues,
      daily_dose, "dose_*", choice_of_dose, change_dose]
