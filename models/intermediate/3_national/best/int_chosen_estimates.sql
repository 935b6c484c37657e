{%- set period = 'area, sex, residence, year_from, year_to' %}

with

official_e0 as (select * from {{ ref('int_official_e0') }}),

official_e60 as (
    select
        {{ period }},
        source as e60_source,
        ex as official_e60
    from {{ ref('int_indicators') }}
    where item = 'e60' and source in {{ bundled_with_role('official') }}
),

computed as (select * from {{ ref('int_computed_life_tables') }}),

tables as (
    select
        srs.*,
        births.ex as e0,
        coalesce(if(srs.role = 'official', given.ex, null), at_60.ex) as e60
    from {{ ref('int_srs_tables') }} as srs
    left join computed as births on srs.table_id = births.table_id and births.age = 0
    left join computed as at_60 on srs.table_id = at_60.table_id and at_60.age = 60
    left join {{ ref('int_life_table_inputs') }} as given
        on srs.table_id = given.table_id and given.age = 60
),

-- A table whose e0 or e60 differs beyond rounding is another edition, and must fill in nothing.
official_tables as (
    select
        {{ period }},
        tables.table_id,
        tables.e60
    from tables
    inner join official_e0 using ({{ period }})
    left join official_e60 using ({{ period }})
    where
        abs(tables.official_e0 - official_e0.e0) < 0.11
        and coalesce(abs(tables.e60 - official_e60.official_e60), 0) < 0.11
    qualify row_number() over (
        partition by {{ period }}
        order by tables.source != official_e0.source, tables.priority, tables.source
    ) = 1
),

candidates as (
    select
        * exclude (e60, official_e60),  -- noqa: RF02
        coalesce(official_e60.official_e60, official_tables.e60) as e60,
        'official' as basis
    from official_e0
    left join official_e60 using ({{ period }})
    left join official_tables using ({{ period }})

    union all by name

    -- Five years, as SRS's own tables are. A single year is too noisy to quote.
    select
        * exclude (role, official_e0),
        'computed' as basis,
        {{ caveat('computed') }} as caveat
    from tables
    where role = 'official_rates' and year_to - year_from = 4

    union all by name

    select
        modelled.* exclude (completeness, register_e0, modelled_q0, q5_over_q0),  -- noqa: RF02
        sources.is_bundled,
        sources.priority,
        'all' as dimension,
        'all' as subgroup,
        'modelled' as basis
    from {{ ref('int_modelled_e0') }} as modelled
    inner join {{ ref('int_sources') }} as sources using (source)
)

select
    *,
    cast((year_from + year_to) / 2 as double) as year,
    row_number() over (order by {{ period }}, basis, source) as figure_id
from candidates
qualify row_number() over (
    partition by area, sex, residence, year
    order by priority, abs(year_to - year_from - 4), source, year_from
) = 1
