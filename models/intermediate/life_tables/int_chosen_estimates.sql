{%- set period = 'area, sex, residence, year_from, year_to' %}

with

official_e0 as (select * from {{ ref('int_official_e0') }}),

tables as (select * from {{ ref('int_srs_headlines') }}),

-- A table whose e0 differs beyond rounding is another edition, and must not fill in the rest.
official_tables as (
    select
        {{ period }},
        tables.source as table_source,
        tables.e60,
        tables.q0,
        tables.q5,
        tables.caveat
    from tables
    inner join official_e0 using ({{ period }})
    where abs(tables.official_e0 - official_e0.e0) < 0.11
    qualify row_number() over (
        partition by {{ period }}
        order by tables.source != official_e0.source, not tables.is_bundled, tables.source
    ) = 1
),

candidates as (
    select
        *,  -- noqa: RF02
        'official' as basis
    from official_e0
    left join official_tables using ({{ period }})

    union all by name

    -- Five years, as SRS's own tables are. A single year is too noisy to quote.
    select
        *,
        source as table_source,
        'computed' as basis
    from tables
    where official_e0 is null and year_to - year_from = 4

    union all by name

    select
        *,
        true as is_bundled,
        'modelled' as basis
    from {{ ref('int_modelled_e0') }}
)

select
    *,
    cast((year_from + year_to) / 2 as double) as year,
    row_number() over (order by {{ period }}, basis, source) as figure_id
from candidates
qualify row_number() over (
    partition by area, sex, residence, year
    order by
        list_position(['official', 'computed', 'modelled'], basis),
        not is_bundled, abs(year_to - year_from - 4), source, year_from
) = 1
