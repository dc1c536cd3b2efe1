-- One row per fact from FHIR, in the intermediary model. An Observation gives one for its own value and for each component.
{{ config(materialized='wide') }}
select * exclude (result_key) from {{ ref('stg_fhir__coded') }} where result_key is null

union all by name

select
    observations.* exclude (is_of_other, result_key, lent_changes) replace (
        observations.part || results.part as part,
        coalesce(observations.specimen, culture_specimen) as specimen,
        if(parent_ids is null, observations.support_ids, observations.support_ids || parent_ids) as support_ids,
        coalesce(observations.verdict, results.verdict, if(is_of_other, 'MENTION_OF_OTHER', null)) as verdict
    ),
    'observation' as entity, coalesce(culture, topic) as topic, if(culture is null, other_codes, null) as other_codes,
    if(named_organism is null, kind, {{ concept(text="'microbiology'") }}) as kind, coalesce(named_organism, value) as value,
    low, high, unit, flag, absent_reason, position, coalesce(of_isolate, details) as details,
    case
        when named_organism is not null then list_concat(staged, lent_changes, [{{ staged('value', 'null', 'named_organism', 'VALUE_FROM_ELSEWHERE') }}])
        else if(lent_changes is null, staged, staged || lent_changes)
    end as staged
from {{ ref('stg_fhir__observations') }} as observations
inner join {{ ref('stg_fhir__coded') }} as results using (source, result_key)
left join {{ ref('stg_fhir__isolates') }} as isolates on isolates.record_id = observations.record_id and isolates.part = observations.part
