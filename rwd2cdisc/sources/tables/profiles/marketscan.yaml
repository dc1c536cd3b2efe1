title: MarketScan's commercial and Medicare databases
kind: claims
lenient: true
missing: ["NULL", \N, "."]
date_order: mdy
decimal_mark: point
tables:
  enrollment:
    files: [enrollment_detail*, "ccaet*", "mdcrt*", "ccae_t*", "mdcr_t*"]
    known_by: [enrolid dtstart dtend]
    required: [enrolid, dtstart]
    dates: dtend
    gives:
      - to: persons
        fields: &person
          person_id: enrolid
          as_of: dtend
          birth_date: dobyr
          sex: {column: sex, map: {1: Male, 2: Female}}
      - {to: coverage, fields: &period {person_id: enrolid, kind: {value: medical}, start: dtstart, end: dtend}}
      - {to: coverage, when: rx = '1', fields: {<<: *period, kind: {value: pharmacy}}}
  annual_enrollment:
    files: [annual_enrollment*, enrollment_summary*, "ccaea*", "mdcra*", "ccae_a*", "mdcr_a*"]
    known_by: [enrolid enrind1 year]
    required: [enrolid, enrind1]
    gives:
      - {to: persons, fields: {<<: *person, as_of: year}}
      - to: coverage
        each: "enrind{n}"
        when: "{column} = '1'"
        fields:
          person_id: enrolid
          kind: {sql: "if(rx = '1', 'both', 'medical')"}
          start: {sql: "try(make_date(year::integer, {n}, 1))"}
          end: {sql: "try(last_day(make_date(year::integer, {n}, 1)))"}
  admissions:
    files: [inpatient_admissions*, "ccaei*", "mdcri*", "ccae_i*", "mdcr_i*"]
    known_by: [enrolid caseid admdate pdx days]
    required: [enrolid, admdate]
    dates: [admdate, disdate]
    derive: &stay
      visit: "'stay of ' || admdate"
      # Files from before 2015 have no version, and hold ICD-9.
      icd: coalesce(dxver, if(coalesce(disdate, admdate) >= '2015-10', '0', '9'))
    gives:
      - &admitted
        to: encounters
        fields: {person_id: enrolid, encounter_id: visit, group_id: visit, class: {value: INPATIENT}, start: admdate, end: disdate}
      - &of_the_stay
        to: conditions
        each: [pdx, "dx{n}"]
        fields: &diagnosis
          person_id: enrolid
          encounter_id: visit
          group_id: visit
          system: {column: icd, map: {0: ICD10CM, 9: ICD9CM}}
          code: "{column}"
          position: {sql: "if({column} = pdx, 'principal', 'secondary')"}
          recorded: admdate
      # The layout allows four systems in these columns, and no two of them have codes of one length and beginning.
      - to: procedures
        each: [pproc, "proc{n}"]
        fields: &procedure
          person_id: enrolid
          encounter_id: visit
          group_id: visit
          system:
            sql: >-
              case when length({column}) = 7 then 'ICD10PCS' when regexp_full_match({column}, '\d{4}\w') then 'CPT'
              when regexp_full_match({column}, '[A-Z]\d{4}') then 'HCPCS' when regexp_full_match({column}, '\d{3,4}') then 'ICD9PROC' end
          code: "{column}"
          recorded: admdate
      - &died
        to: persons
        role: describes
        when: dstatus in ('20', '40', '41', '42')
        fields: {person_id: enrolid, deceased: {value: Y}, death_date: disdate}
  inpatient_services:
    files: [inpatient_services*, "ccaes*", "mdcrs*", "ccae_s*", "mdcr_s*"]
    known_by: [enrolid caseid admdate svcdate proc1]
    required: [enrolid, admdate, svcdate]
    dates: [admdate, disdate]
    derive: *stay
    # A service whose payments add up to nothing, with one of them negative, was taken back.
    exclude: &taken_back
      - when: >-
          min(try_cast(pay as decimal(14, 2))) over (partition by enrolid, svcdate, provid, proc1, revcode) < 0
          and sum(try_cast(pay as decimal(14, 2))) over (partition by enrolid, svcdate, provid, proc1, revcode) <= 0
        rule: CLAIM_VOID
    gives:
      - *admitted
      - *of_the_stay
      - {to: procedures, each: pproc, fields: *procedure}
      - &service {to: procedures, each: proc1, fields: {<<: *procedure, start: svcdate}}
      - *died
  outpatient_services:
    files: [outpatient_services*, "ccaeo*", "mdcro*", "ccae_o*", "mdcr_o*"]
    known_by: [enrolid svcdate procgrp, enrolid svcdate proc1 dx1]
    required: [enrolid, svcdate]
    dates: svcdate
    derive:
      setting: >-
        case when stdplac = '23' or bool_or(regexp_full_match(revcode, '0?(45\d|981)')) over (partition by enrolid, svcdate, provid)
        then 'EMERGENCY'
        else coalesce(map {'21': 'INPATIENT', '51': 'INPATIENT', '31': 'SKILLED NURSING FACILITY', '34': 'HOSPICE',
        '12': 'HOME HEALTH', '2': 'VIRTUAL', '10': 'VIRTUAL'}[ltrim(stdplac, '0')], 'OUTPATIENT') end
      visit: setting || ' on ' || svcdate
      icd: &by_service coalesce(dxver, if(svcdate >= '2015-10', '0', '9'))
    exclude: *taken_back
    gives:
      - &visited {to: encounters, fields: {person_id: enrolid, encounter_id: visit, group_id: visit, class: setting, start: svcdate}}
      # Only an admission has a stay's principal diagnosis.
      - &of_the_visit
        to: conditions
        each: "dx{n}"
        fields:
          <<: *diagnosis
          position: {sql: "if({column} = dx1 and setting != 'INPATIENT', 'principal', 'secondary')"}
          recorded: svcdate
      - {to: procedures, each: proc1, fields: {<<: *procedure, recorded: svcdate}}
  facility_header:
    files: [facility_header*, "ccaef*", "mdcrf*", "ccae_f*", "mdcr_f*"]
    known_by: [enrolid fachdid billtyp svcdate dstatus]
    required: [enrolid, svcdate]
    dates: [svcdate, tsvcdat]
    join:
      stay: {table: admissions, on: [enrolid, caseid, year]}
    derive:
      setting: >-
        case when stay.visit is not null or stdplac in ('21', '51') then 'INPATIENT' when stdplac = '23' then 'EMERGENCY'
        when stdplac = '31' then 'SKILLED NURSING FACILITY' when stdplac = '34' then 'HOSPICE' when stdplac = '12' then 'HOME HEALTH'
        else 'OUTPATIENT' end
      visit: coalesce(stay.visit, setting || ' on ' || svcdate)
      icd: *by_service
    gives:
      - {<<: *visited, when: stay.visit is null}
      - *of_the_visit
      - {to: procedures, each: "proc{n}", fields: {<<: *procedure, recorded: svcdate}}
      - {<<: *died, fields: {person_id: enrolid, deceased: {value: Y}, death_date: tsvcdat}}
  red_book:
    files: [red_book*, redbook*]
    known_by: [ndcnum gennme]
    lookup: true
    required: ndcnum
    ignore:
      - reason: It describes a product beyond its name, strength, form and route.
        columns: [deaclas, deaclds, desidrg, excdgds, excldrg, generid, genind, gnindds, maintds, maintin, manfnme, metsize, mstfmds,
          orgbkcd, orgbkds, orgbkfg, pkqtycd, pksize, prdctds, prodcat, siglsrc, thercls, therdtl, thergrp, thrclds, thrdtds, thrgrds,
          actind, deactdt, reactdt, roacd, mastfrm]
  drug_claims:
    files: [drug_claims*, "ccaed*", "mdcrd*", "ccae_d*", "mdcr_d*"]
    known_by: [enrolid ndcnum daysupp]
    required: [enrolid, ndcnum]
    derive:
      ndc: if(regexp_full_match(ndcnum, '\d{7,10}'), lpad(ndcnum, 11, '0'), ndcnum)
    join:
      product: {table: red_book, on: {ndc: ndcnum}}
    gives:
      - to: medications
        fields:
          person_id: enrolid
          id: {sql: "year || '-' || seqnum || '-' || enrolid || '-' || svcdate || '-' || ndcnum"}
          kind: {value: DISPENSED}
          system: {value: NDC}
          code: ndc
          text: {sql: "nullif(concat_ws(' ', coalesce(product.gennme, product.prodnme), product.strngth), '')"}
          form: product.mstfmds
          route: product.roads
          days_supply: daysupp
          quantity: metqty
          start: svcdate
  lab:
    files: [lab, "ccaer*", "mdcrr*", lab_results*]
    known_by: [enrolid svcdate loinccd result resunit]
    required: [enrolid, loinccd]
    numbers: result
    # A result in words leaves a zero or minus a million in the column of numbers.
    derive:
      number: if(try_cast(result as double) <= -999999, null, result)
    gives:
      - to: observations
        fields:
          person_id: enrolid
          category: {value: laboratory}
          system: {value: LOINC}
          code: loinccd
          value:
            sql: >-
              case when resltcat in ('<', '<=', '>', '>=') then resltcat || number
              when coalesce(try_cast(number as double), 0) != 0 then number
              else coalesce(resltcat, map {'+': 'POS', '-': 'NEG'}[abnormal], number) end
          unit: resunit
          low: {sql: "if(try_cast(reflow as double) <= -999999, null, reflow)"}
          high: {sql: "if(try_cast(refhigh as double) = 0 or try_cast(refhigh as double) <= -999999, null, refhigh)"}
          flag: {column: abnormal, map: {"+": A, "-": N}}
          date: svcdate
  health_risk_assessment:
    files: [health_risk*, hra*]
    known_by: [enrolid survdate]
    required: [enrolid, survdate]
    ignore:
      - reason: It is the person's own answer on habits, health or work, in the survey's own codes.
        columns: ["alc*", "cc_*", "cgr*", "cgt*", "chew*", "pipe*", "tob*", ecigvape, "diet*", "exer*", "plan*", "prev_*", "risk_*", "*abscat*",
          copestrs, drnkdrv, educ_lvl, fireext, flu_shot, hltimpct, job_sat, life_sat, liftwgt, mh_freq, mh_prob, seatbelt, selfhlth,
          sleep_hr, slpapnea, slpprob, smkdetect, stretch, workabs, gluc_fast]
    gives:
      - to: observations
        each: [height, weight, bmi, systo_bp, diast_bp, cholestr, hdl, ldl, triglycd, glucose]
        fields:
          person_id: enrolid
          occasion: {value: Health risk assessment}
          system: {value: LOINC}
          code:
            value: "{column}"
            map: {height: 8302-2, weight: 29463-7, bmi: 39156-5, systo_bp: 8480-6, diast_bp: 8462-4, cholestr: 2093-3, hdl: 2085-9,
              ldl: 2089-1, triglycd: 2571-8, glucose: 2345-7}
          value: "{column}"
          unit: {value: "{column}", map: {height: in, weight: lb, bmi: kg/m2, systo_bp: mmHg, diast_bp: mmHg}, otherwise: mg/dL}
          date: survdate
ignore_files:
  - {files: geoloc, known_by: [egeoloc egeoloc_description], reason: "It names places, which are not submitted."}
ignore:
  - reason: It is an amount of money, or says when and how the plan paid.
    columns: [awp, cob, coins, copay, deduct, dispfee, ingcost, netpay, pay, saletax, "tot*", hospnet, hosppay, physnet, physpay, pddate,
      cap_svc, ntwkprov, paidntwk, drg, mdc, billtyp]
  - reason: It describes the plan, the employer or the family.
    columns: [datatyp, "dattyp{n}", eeclass, eestatu, efamid, emprel, hlthplan, indstry, mhsacovg, phyflag, plankey, "plnkey{n}", plantyp,
      "plntyp{n}", wgtkey, mswgtkey, medadv, eidflag, enrflag, memdays, "memday{n}", enrmon]
  - reason: It says where the person lives or was treated, which is not submitted.
    columns: [egeoloc, msa, region, state]
  - reason: It repeats what the enrolment file says of the person.
    columns: [age, agegrp, dobyr, sex, rx]
  - reason: It says who gave the care.
    columns: [provid, physid, pharmid, npi, stdprov, orderid, facprof]
  - reason: It numbers the record or the release.
    columns: [seqnum, version, year, caseid, fachdid, msclmid, testcnt]
  - reason: It classes or counts a service whose code is read.
    columns: [procgrp, procmod, proctyp, qty, units, svcscat, revcode, stdplac, tsvcdat, admtyp, days]
  - reason: It says whether a diagnosis was present on admission, for which the datasets have no variable.
    columns: [poapdx, "poadx{n}"]
  - reason: It classes a drug whose code is read, or tells how it was ordered.
    columns: [dawind, deaclas, generid, genind, maintin, thercls, thergrp, refill, rxmr]
  - reason: It is the diagnosis or the service that a test was billed under, which its claim repeats.
    columns: [dx1, dxver, proc1]
