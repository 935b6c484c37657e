{%- set items = ['nmr', 'imr', 'u5mr', 'crude_death_rate', 'crude_birth_rate'] %}

with

boundaries as (select * from {{ ref('int_period_boundaries') }}),

findings as (
    select * from {{ ref('quality_gate') }}
    where expectation = 'rates_lie_between_their_parts'
),

rates as (
    select
        {{ table_key() }},
        {%- for item in items %}
            max(value) filter (where item = '{{ item }}') as {{ item }},
        {%- endfor %}
        max(flag) as flag,
        bool_or(item = 'u5mr') as is_survey
    from {{ ref('int_indicators') }}
    where list_contains({{ items }}, item) and {{ gate_is_open() }}
    group by {{ table_key() }}
)

select
    source,
    area,
    sex,
    residence,
    year_from,
    year_to,
    cast((year_from + year_to) / 2 as double) as year,
    {%- for item in items %}
        rates.{{ item }},
    {%- endfor %}
    nullif(concat_ws(
        ' ',
        case
            when rates.is_survey then 'The deaths are those of the five years before the survey.'
            when year_from < year_to
                then 'A three-year rate from a small sample: erratic, and often far below NFHS''s.'
        end,
        case
            when rates.flag = 'suppressed' then 'The sample is too small for a figure.'
            when rates.flag = 'small_sample' then 'The sample is small.'
        end,
        if(rates.imr = 0, 'Zero means that the sample found no death.', null),
        if(findings.detail is null, null, 'As printed, a total lies outside its parts.')
    ), '') as caveat,
    boundaries.boundary_note,
    {{ date_of('(year_from + year_to) / 2') }} as date
from rates
left join findings using ({{ table_key() }})
left join boundaries using (source, area, year_from, year_to)
order by source, area, sex, residence, year_from, year_to
