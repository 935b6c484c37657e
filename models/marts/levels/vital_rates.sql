{%- set items = ['nmr', 'imr', 'u5mr', 'crude_death_rate', 'crude_birth_rate'] %}

with

boundaries as (select * from {{ ref('int_period_boundaries') }}),

findings as (
    select * from {{ ref('quality_gate') }}
    where expectation = 'rates_lie_between_their_parts'
),

rates as (
    select * from {{ ref('int_vital_rates') }}
    where {{ gate_is_open() }}
),

finished as (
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
        concat_ws(
            chr(10),
            case
                when rates.is_survey then {{ caveat('before_the_survey') }}
                when year_from < year_to then {{ caveat('pooled_small_sample') }}
            end,
            case
                when rates.flag = 'suppressed' then {{ caveat('sample_too_small') }}
                when rates.flag = 'small_sample' then {{ caveat('sample_small') }}
            end,
            {{ caveat_if('rates.imr = 0', 'no_death_found') }},
            {{ caveat_if('findings.detail is not null', 'total_outside_parts') }}
        ) as caveat,
        boundaries.boundary_note,
        {{ date_of('(year_from + year_to) / 2') }} as date
    from rates
    left join findings using ({{ table_key() }})
    left join boundaries using (source, area, year_from, year_to)
)

{{ worded('finished', 'source, area, sex, residence, year_from, year_to') }}
