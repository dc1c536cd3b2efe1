-- One row per source, kind of record and rule that leaves out more than half of those records, and at least three.
-- People outside the cohort are left out by design, and records about no patient are not missed.
{% set of_no_patient = 'Practitioner(Role)?|Organization(Affiliation)?|Location|Endpoint|HealthcareService|CareTeam'
    ~ '|Group|Provenance|AuditEvent|Binary|Composition|List|MessageHeader|OperationOutcome|Person|RelatedPerson|Account'
    ~ '|Medication|Specimen|Substance|Questionnaire' %}
with counted as (
    select source, kind, fate, rule, count(*) as records
    from {{ ref('audit_records') }}
    where kind is null or not regexp_full_match(kind, '{{ of_no_patient }}')
    group by source, kind, fate, rule
),

within_study as (
    select *, sum(records) over (partition by source, kind)::bigint as of_kind
    from counted
    anti join (select distinct verdict as rule from {{ ref('int_cohort') }}) using (rule)
)

select source, coalesce(kind, 'unreadable') as kind, rule, records, of_kind
from within_study
where fate in ('excluded', 'unused', 'quarantined') and records >= 3 and 2 * records > of_kind
