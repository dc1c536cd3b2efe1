-- name: corrections
-- A reason may quote a patient's data, so it stays in the audit trail.
select source, action, field, count(distinct number) as lines, count(distinct record_id) as records
from staging.stg_corrections
inner join (select number, field as own_field from settings.corrections) using (number)
where field is not distinct from own_field
group by all
order by all;

-- name: validation
select validation.* exclude (number, arm_number), counts
from audit.audit_validation as validation
inner join settings.outcomes using (number)
order by number, arm_number;

-- name: error_rates
select source, rates.* exclude (source)
from settings.sources
left join audit.audit_error_rates as rates using (source)
order by trust, run;
