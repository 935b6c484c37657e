with

observed as ({{ unsmoothed_tables(ref('int_observed_tables'), ref('int_regional_rates')) }}),

smoothed as (select * from {{ ref('int_smoothed_rates') }}),

tables as (
    select
        *,
        false as is_smoothed
    from observed
    union all by name
    select
        smoothed.*,
        smoothed.mx as rate,
        true as is_smoothed,
        false as is_published
    from smoothed
    -- A table that the source itself gives for the period wins over our average.
    anti join observed using ({{ table_key() }})
),

-- SRS's rate at 85+ is erratic, and its official tables do not use it. They close as MORTPAK.
to_close as (
    select
        tables.* replace (tables.rate as mx),  -- noqa: RF02
        dense_rank() over (order by {{ table_key('tables') }}) as table_id,
        'mortpak' as method_name
    from tables
    inner join {{ ref('int_sources') }} as sources using (source, role)
    where
        sources.open_group = 'extrapolated'
        and {{ choice_var('srs_open_rate', ['extrapolated', 'reported']) }} = 'extrapolated'
),

computed as ({{ life_table_from('to_close', has_rates=true, coded=true) }}),

open_rates as (
    select
        {{ row_key_within_source() }},
        to_close.source,
        -- The fit's last digit depends on the order of its rows, and two builds must agree.
        round(computed.mx, 10) as open_mx,
        computed.caveat as misfit
    from to_close
    inner join computed using (table_id, age)
    where computed.width is null
)

select
    tables.* replace (  -- noqa: RF02
        coalesce(open_rates.open_mx, tables.mx) as mx,
        coalesce(open_rates.open_mx, tables.rate) as rate,
        concat_ws(chr(10), tables.caveat, case
            when open_rates.misfit is not null then open_rates.misfit
            when open_rates.open_mx is not null
                then {{ caveat('open_rate_extrapolated', 'tables.age', figure('tables.rate', 3)) }}
        end) as caveat
    ),
    if(open_rates.open_mx is null, null, nullif(tables.rate, 0)) as reported_mx
from tables
left join open_rates using ({{ table_key() }}, age)
