-- Each record of `batch` with its resource type, a key of its content, and its fault if it is unreadable.
with parsed as (
    select
        *,
        -- Quoting the numbers keeps 5.10 apart from 5.1; json() then removes the layout.
        try(json(regexp_replace(body, '("value"\s*:\s*)(-?[0-9][0-9.eE+-]*)', '\1"\2"', 'g'))) as document,
        json_valid(body) as is_json
    from batch
)

select
    * exclude (document, is_json, fault),
    document ->> if(container is null, '$.resourceType', '$.resource.resourceType') as kind,
    md5(coalesce(document::varchar, body)) as content_key,
    coalesce(fault, case
        when not is_json or document is null then 'RECORD_UNREADABLE'
        when kind = 'Bundle' then 'RECORD_MALFORMED'
        -- An entry of a history or a response may lawfully hold no resource.
        when kind is null and (container is null or json_type(document) != 'OBJECT'
            or json_exists(document, '$.resource') or json_exists(document, '$.resourceType'))
            then 'RECORD_NOT_RESOURCE'
    end) as fault
from parsed
