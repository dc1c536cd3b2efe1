-- One row per wording, with the submitted value of each variable that follows from it.
-- A column is named as its variable is, without the dataset's prefix.
{% set types = {
    'varchar': [
        'term', 'trt', 'testcd', 'test', 'obj', 'modify', 'decod', 'cat', 'scat', 'srccd', 'srcsys', 'srcevt', 'icd10',
        'llt', 'hlt', 'hlgt', 'bodsys', 'soc', 'verif', 'dxpos', 'hist', 'side', 'cstage', 'pstage', 'sstage',
        'clas', 'clascd', 'atc', 'dostxt', 'dosu', 'dosfrm', 'dosfrq', 'route', 'strgth', 'rate', 'asneed', 'qty', 'daysup', 'ordtrt', 'orddos',
        'presp', 'occur', 'ncf', 'qstn', 'answer', 'stat', 'reasnd',
        'orres', 'orresu', 'ornrlo', 'ornrhi', 'stresc', 'comparator', 'stresu', 'conventional_stresu', 'nrind', 'loinc', 'spec', 'pos', 'evlint', 'summry',
        'lnkid', 'loc', 'agent', 'org', 'rescat', 'fast', 'outcm', 'covar',
    ],
    'integer': ['lltcd', 'ptcd', 'hltcd', 'hlgtcd', 'bdsycd', 'soccd'],
    'double': ['dose', 'stnrlo', 'stnrhi', 'conventional_stnrlo', 'conventional_stnrhi'],
} %}
with wordings as (select wording_key, map(list(name), list(value)) as named from {{ ref('int_wordings') }} group by all)

select
    wording_key,
    (select studyid from {{ source('settings', 'study') }}) as studyid,
    {%- for type, names in types.items() %}
    {%- for name in names %}
    named['{{ name }}']::{{ type }} as {{ name }},
    {%- endfor %}
    {%- endfor %}
from wordings
