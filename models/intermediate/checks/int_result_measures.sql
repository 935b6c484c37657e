{%- set place = 'file, series_source, area, district, dimension, subgroup' %}

with

best as (
    select
        'marts.best_estimates' as file,
        chosen.figure_id as table_id,
        source,
        '' as series_source,
        area,
        chosen.sex,
        chosen.residence,
        year_from,
        year_to,
        chosen.year,
        boundaries.major_boundary_note as territory,
        not chosen.is_bundled as is_imported,
        unnest([0, 60]) as age,
        unnest([chosen.e0, chosen.e60]) as ex,
        unnest([chosen.e0_lower, null]) as ex_lower,
        unnest([chosen.e0_upper, null]) as ex_upper
    from {{ ref('int_chosen_estimates') }} as chosen
    left join {{ ref('int_period_boundaries') }} as boundaries
        using (source, area, year_from, year_to)
),

forecasts as (
    select
        'marts.forecasts' as file,
        series_id as table_id,
        {{ population_key('populations') }},
        populations.source as series_source,
        tables.year,
        tables.age,
        tables.ex,
        tables.ex_lower,
        tables.ex_upper
    from {{ ref('int_forecast_life_tables') }} as tables
    inner join {{ ref('int_forecast_populations') }} as populations using (series_id)
    where tables.method = 'pooled' and tables.origin is null
),

districts as (
    select
        'marts.district_life_expectancy' as file,
        figure_id as table_id,
        source,
        source as series_source,
        state as area,
        coalesce(district, 'the whole state') as district,
        sex,
        residence,
        year_from,
        year_to,
        year,
        0 as age,
        e0 as ex,
        e0_lower as ex_lower,
        e0_upper as ex_upper,
        {{ is_at_odds_with_its_parts() }} as is_explained
    from {{ ref('int_district_estimates') }}
    where is_default
),

-- What is judged of a loss is the e0 that was expected.
losses as (
    select
        'marts.life_expectancy_losses' as file,
        figure_id as table_id,
        {{ population_key() }},
        year as year_from,
        year as year_to,
        year,
        0 as age,
        baseline as ex,
        baseline_low as ex_lower,
        baseline_high as ex_upper
    from {{ ref('int_departures') }}
    where measure = 'e0' and not is_trial
),

complete as (
    select
        'marts.complete_life_tables' as file,
        table_id,
        {{ table_key('tables') }},
        tables.year,
        age,
        tables.ex,
        abs(tables.ex - abridged.ex) as off_abridged
    from {{ ref('int_complete_life_tables') }} as tables
    inner join {{ ref('int_tables_to_complete') }} as abridged using (table_id, age)
    where age = 0
),

excess as (
    select
        'marts.excess_deaths' as file,
        figure_id as table_id,
        {{ population_key() }},
        year as year_from,
        year as year_to,
        year,
        {{ times_apart('deaths', 'baseline') }} as times_baseline
    from {{ ref('int_departures') }}
    where measure = 'deaths' and not is_trial
),

figures as (
    select
        * replace (
            coalesce(dimension, 'all') as dimension,
            coalesce(subgroup, 'all') as subgroup,
            is_imported is true as is_imported
        )
    from (
        select * from best
        union all by name
        select * from forecasts
        union all by name
        select * from districts
        {%- for name in ['losses', 'complete', 'excess'] %}
            union all by name
            select * from {{ name }}
        {%- endfor %}
    ) as every_mart
    where ex is not null or times_baseline is not null
),

-- An import must not get a bundled figure withheld. So those are judged among themselves, and an
-- imported one among all.
judged as (
    select
        figures.*,
        circles.with_imports
    from figures
    inner join (values (true), (false)) as circles (with_imports)
        on circles.with_imports or not figures.is_imported
    where
        figures.age = 0 and figures.series_source is not null
        and (not circles.with_imports or figures.file = 'marts.best_estimates')
),

compared as (
    select
        *,
        {{ distance_outside_parts('ex', place ~ ', year, with_imports') }} as outside_own_parts,
        median(ex) over (
            partition by {{ place }}, sex, residence, territory, with_imports
            order by year range between 2 preceding and 2 following exclude current row
        ) as nearby_ex
    from judged
),

blamed as (
    select
        file,
        table_id,
        year,
        age,
        nearby_ex,
        is_imported = with_imports as is_its_circle,
        -- Imported parts answer for a total that they do not hold between them.
        greatest(outside_own_parts, if(
            is_imported,
            greatest(
                max(outside_own_parts) filter (where sex = 'total')
                    over (partition by {{ place }}, year, with_imports, residence),
                max(outside_own_parts) filter (where residence = 'total')
                    over (partition by {{ place }}, year, with_imports, sex)
            ),
            null
        )) as outside_parts
    from compared
    qualify is_its_circle
)

select
    figures.* exclude (series_source, territory, is_imported, is_explained),  -- noqa: RF02
    concat_ws(
        ' ', 'e' || age, 'of ' || figures.district,
        if(figures.year_from is null, printf('in %g', year), null)
    ) as figure,
    figures.ex > 0 and figures.ex <= {{ highest_possible_ex('age') }} as is_possible,
    figures.ex_lower > 0 and figures.ex between figures.ex_lower and figures.ex_upper
    and figures.ex_upper <= {{ highest_possible_ex('age') }} as has_possible_limits,
    if(figures.is_explained, null, blamed.outside_parts) as outside_parts,
    blamed.nearby_ex,
    -- A difference that the figure's own limits cover is explained.
    greatest(
        coalesce(figures.ex_lower, figures.ex) - blamed.nearby_ex,
        blamed.nearby_ex - coalesce(figures.ex_upper, figures.ex)
    ) as jump
from figures
left join blamed using (file, table_id, year, age)
order by file, table_id, year, age
