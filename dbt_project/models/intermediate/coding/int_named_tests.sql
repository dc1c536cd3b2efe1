-- One row per test outside the laboratory whose whole wording names a vital sign or a habit, such as "Temperature,
-- oral". Each of its results must be in a unit that fits, so "Temperature" in ohms and "Weight loss" in kg are neither.
{% set named_unit = 'kg|kilograms|lbs?|pounds|cm|centimet(?:er|re)s|inches|celsius|fahrenheit' %}
{% set manner = 'measured|estimated|stated|reported|current|actual|patient|body|value|reading|level|mean|by|in|of|at'
    ~ '|oral|rectal|axillary|tympanic|temporal|core|skin|resting|rest|peripheral|apical|radial|arterial|blood|room air'
    ~ '|on|the|sitting|standing|supine|lying|nibp|non-?invasive|cuff|ratio|' ~ named_unit %}
{% set rate = '(?:beats?|breaths?|\\{\\w+\\}|br|b)? ?(?:/|per) ?min(?:ute)?|bpm' %}
{% set length = 'cm|m|\\[?in(?:_[ius]+\\]|ch(?:es)?)?' %}
{% set pressure = 'mm ?\\[?hg\\]?' %}
{% set wordings = [
    ('VS', 'TEMP', 'temp(?:erature)?', '\\[?(?:deg(?:rees?)?|°)?[ .]*[cf]\\]?|cel|celsius|fahrenheit'),
    ('VS', 'WEIGHT', 'weight|wt', 'kg|g|\\[?(?:lbs?|oz)(?:_av\\])?'),
    ('VS', 'HEIGHT', 'height|ht', length),
    ('VS', 'BMI', 'bmi|mass index(?: bmi)?|bmi body mass index', 'kg/m.?2|1|'),
    ('VS', 'BSA', 'bsa|surface area', 'm.?2'),
    ('VS', 'HR', 'heart (?:rate|beat)|hr', rate),
    ('VS', 'PULSE', 'pulse(?: rate)?', rate),
    ('VS', 'RESP', 'resp(?:irations?|iratory)?(?: rate)?|rr', rate),
    ('VS', 'SYSBP', '(?:bp |pressure )?systolic(?: (?:bp|blood pressure|pressure))?', pressure),
    ('VS', 'DIABP', '(?:bp |pressure )?diastolic(?: (?:bp|blood pressure|pressure))?', pressure),
    ('VS', 'OXYSAT', '(?:(?:oxygen|o2) sat(?:uration)?|spo2|pulse ox(?:imetry)?)(?:[a-z ]* oximetry)?', '%|percent'),
    ('VS', 'FIO2', 'fio2|inhaled oxygen concentration', '%'),
    ('VS', 'HDCIRC', 'head (?:occipital frontal )?circumference', length),
    ('VS', 'WSTCIR', 'waist(?: circumference)?', length),
    ('SU', 'SMOKELESS TOBACCO', '(?:smokeless|chewing) tobacco(?: (?:use|status|history))*', '.*'),
    ('SU', 'E-CIGARETTE', '(?:e cigarettes?|electronic cigarettes?|vaping|vape)(?: (?:vaping|use|status|history))*', '.*'),
    ('SU', 'TOBACCO', '(?:history of |details of )?(?:tobacco|smoking|cigarettes?)'
        ~ '(?: (?:smoking|use|usage|consumption|status|habits?|history|behaviou?r|and exposure|nhis))*', '.*'),
    ('SU', 'ALCOHOL', '(?:history of |details of |drinking of )?(?:alcohol|drinking)'
        ~ '(?: (?:drinking|use|usage|intake|consumption|status|habits?|history|behaviou?r))*', '.*'),
] %}
with stated as (
    select distinct
        source,
        topic,
        kind,
        lower(coalesce(unit.code, unit.text, '')) as unit,
        unnest([topic.text, details['code_name']]) as text
    from ({{ statements_of('observation') }})
    where not regexp_matches(lower(coalesce(kind.code, kind.text, '')), '^lab|micro') and specimen is null
),

worded as (
    select
        *,
        trim(regexp_replace(lower(text), '\[.*?\]|\((observable entity|finding)\)|[^a-z0-9]+', ' ', 'g')) as wording,
        unit = '' and regexp_matches(wording, '\b({{ named_unit }})$') as is_unit_in_wording
    from stated
    where text is not null
),

named as (
    select
        source,
        topic,
        kind,
        text,
        case
            {%- for domain, testcd, name, units in wordings %}
            when
                regexp_full_match(wording, '(?:(?:{{ manner }}) +)*(?:{{ name }})(?: +(?:{{ manner }}))*')
                and (regexp_full_match(unit, '{{ units }}') or is_unit_in_wording)
                then { 'domain': '{{ domain }}', 'testcd': '{{ testcd }}' }
            {%- endfor %}
        end as test
    from worded
),

agreed as (
    select source, topic, kind, min(test) as test
    from named
    group by source, topic, kind, text
    having count(test) = count(*) and count(distinct test) = 1
)

select source, topic, kind, min(test).domain as domain, min(test).testcd as testcd
from agreed
group by source, topic, kind
having count(distinct test) = 1
