-- One row per distinct statement of a procedure, with its term and its ICD-10-PCS code.
with topics as ({{ described_topics('procedure') }}),

coded as ({{ code_values('topics', {'PRTRT': 'topic', 'PRDECOD': 'topic', 'PRICD10': 'topic'}) }}),

named as (
    select
        source, topic, system, code, description,
        {{ described_term('prtrt') }} as term,
        if({{ is_mapped('prdecod') }}, prdecod, null) as decod,
        {{ harmonised('pricd10', "if(system = 'ICD10PCS' and description is not null, code, null)", ['ICD9PROC', 'ICD10PCS']) }} as icd10,
        {{ topic_columns('prtrt') }}
    from coded
)

select statement_key, named.*
from ({{ statements_of('procedure') }}) as procedures
inner join named on named.source = procedures.source and named.topic is not distinct from procedures.topic
