-- One row per distinct statement of coverage, with the kinds of care that it shows. They are null for an unknown wording.
select
    statement_key, source, coalesce(kind.text, kind.code) as wording,
    case
        when wording is null or regexp_full_match(wording, '(?i)both|all|full|medical\W+(and\W+)?(pharmacy|drug|rx)|pharmacy\W+(and\W+)?medical')
            then ['medical', 'pharmacy']
        when regexp_full_match(wording, '(?i)medical|med|health') then ['medical']
        when regexp_full_match(wording, '(?i)pharmacy|drugs?|rx|prescription( drugs?)?|part d') then ['pharmacy']
        when regexp_full_match(wording, '(?i)other|dental|vision|part [ab]( only)?|none') then []
    end as kinds
from {{ ref('int_statements') }}
where entity = 'coverage'
