-- The checks of a study as a whole.
select * from (
    values
        ('REJECT_NO_START_DATE', 'TS', 'TSVAL',
            (select (count(*) = 0)::bigint from sdtm.ts where tsparmcd = 'SSTDTC' and regexp_full_match(tsval, '\d{4}-\d\d-\d\d')),
            'TS has no full SSTDTC'),
        ('REJECT_NO_DM', 'DM', null, (select (count(*) = 0)::bigint from sdtm.dm), 'DM has no rows'),
        ('REJECT_NO_ADSL', 'ADSL', null,
            (select (count(*) = 0 and exists (from settings.cohort))::bigint from adam.adsl), 'ADSL has no rows'),
        ('ADAM_DIFFERS', 'ADSL', 'USUBJID',
            (select count(*) from sdtm.dm anti join adam.adsl using (usubjid) where rfstdtc is not null), 'Subjects of DM are not in ADSL'),
        ('ADAM_DIFFERS', 'ADTTE', 'SRCSEQ',
            (
                select count(*) from adam.adtte
                anti join audit.audit_lineage as lineage
                    on lineage.dataset = srcdom and lineage.usubjid = adtte.usubjid and lineage.seq is not distinct from srcseq::bigint
            ),
            'SRCSEQ is no row of SRCDOM'),
        ('STUDY_PLACEHOLDER', 'TS', 'TSVAL', (select count(*) from settings.study where title = 'Title to be written'), 'It is the title'),
        ('STUDY_PLACEHOLDER', 'TS', 'TSVAL', (select count(*) from settings.study where sponsor = 'Sponsor to be named'), 'It is the sponsor'),
        ('STUDY_PLACEHOLDER', 'TS', 'TSVAL', (select count(*) from settings.study where country = 'ZZZ'), 'It is the country'),
        ('ARM_EMPTY', 'TA', 'ARMCD', (select count(distinct armcd) from sdtm.ta anti join sdtm.dm using (armcd)), 'Arms have no subject')
) as checks (rule, dataset, variable, records, detail)
