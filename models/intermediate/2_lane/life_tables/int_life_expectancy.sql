with

life_tables as (select * from {{ ref('int_life_tables') }}),

published as (select * from {{ in_batch(ref('int_published_e0')) }}),

boundaries as (select * from {{ ref('int_period_boundaries') }}),

from_tables as (
    select
        {{ table_key() }},
        table_id,
        method,
        is_smoothed,
        is_derived,
        max(aggregation) as aggregation,
        {{ headline_figures() }},
        min(ex_se) filter (where age = 0) as e0_se,
        string_agg(caveat, chr(10) order by age) as caveat
    from life_tables
    group by {{ table_key() }}, table_id, method, is_smoothed, is_derived
    -- A table of adults has no e0.
    having min(age) = 0
),

-- For most periods, the official figure is an e0 with no table behind it.
combined as (
    select * from from_tables
    union all by name
    select
        published.*,
        published.e0 as published_e0,
        if(
            source in {{ bundled_with_role('study') }},
            {{ caveat('published_study') }},
            infants.caveat
        ) as caveat,
        'published' as method,
        false as is_smoothed,
        false as is_derived
    from published
    left join {{ ref('int_infant_gaps') }} as infants using ({{ table_key() }})
    anti join from_tables using ({{ table_key() }})
)

select
    combined.table_id,
    {{ table_key('combined') }},
    cast((combined.year_from + combined.year_to) / 2 as double) as year,
    combined.e0,
    combined.e1,
    combined.e5,
    combined.e15,
    combined.e60,
    combined.q0,
    combined.q5,
    combined.adult_45q15,
    combined.premature_70q0,
    combined.e0_lower,
    combined.e0_upper,
    combined.e0_se,
    combined.published_e0,
    combined.caveat,
    combined.method,
    combined.is_smoothed,
    combined.is_derived,
    combined.aggregation,
    coalesce(boundaries.spans_boundary_change, false) as spans_boundary_change,
    boundaries.boundary_note,
    {{ date_of('(combined.year_from + combined.year_to) / 2') }} as date
from combined
left join boundaries
    on
        combined.source = boundaries.source
        and combined.area = boundaries.area
        and combined.year_from = boundaries.year_from
        and combined.year_to = boundaries.year_to
