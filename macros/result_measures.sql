{#- What src/jeevan/quality/result_checks.py judges, for one subject's figures.

    figures: a CTE with `file`, the mart, and `table_id`, which names what is withheld together.
             It has as many of the other columns below as apply. With a series_source, a figure is
             also held against its parts and the years around it. -#}
{% macro result_measures(figures) %}
{%- set place = 'file, series_source, area, district, dimension, subgroup' %}

with

padded as (
    select
        * replace (
            coalesce(dimension, 'all') as dimension,
            coalesce(subgroup, 'all') as subgroup,
            is_imported is true as is_imported
        )
    from (
        select * from {{ figures }}
        union all by name
        select
            {%- for type, columns in {
                'varchar': 'series_source district dimension subgroup territory',
                'integer': 'year_from year_to age',
                'double': 'ex ex_lower ex_upper off_abridged times_baseline',
                'boolean': 'is_imported is_explained',
            }.items() %}
            {%- for column in columns.split() %}
            null::{{ type }} as {{ column }},
            {%- endfor %}
            {%- endfor %}
        where false
    )
    where ex is not null or times_baseline is not null
),

-- An import must not get a bundled figure withheld. So those are judged among themselves, and an
-- imported one among all.
judged as (
    select
        padded.*,
        circles.with_imports,
        -- The total less the sexes in their shares of births. It is small, and changes slowly.
        if(count(*) over sexes = 3, sum(
            ex * if(sex = 'total', 1, -{{ share_of_births('sex') }})
        ) over sexes, null) as off_sexes
    from padded
    inner join (select distinct is_imported from padded) as circles (with_imports)
        on circles.with_imports or not padded.is_imported
    where
        padded.age = 0 and padded.series_source is not null
    window sexes as (partition by {{ place }}, residence, year, circles.with_imports)
),

compared as (
    select
        *,
        {{ distance_outside_parts('ex', place ~ ', year, with_imports') }} as outside_own_parts,
        median(ex) over (
            partition by {{ place }}, sex, residence, territory, with_imports
            order by year range between 2 preceding and 2 following exclude current row
        ) as nearby_ex,
        {{ beyond_neighbours('ex') }} as spike,
        if(sex = 'total', null, round({{ beyond_neighbours('off_sexes') }}, 9)) as sexes_spike
    from judged
    window by_year as (partition by {{ place }}, sex, residence, territory, with_imports order by year)
),

blamed as (
    select
        file,
        table_id,
        year,
        age,
        nearby_ex,
        spike,
        sexes_spike,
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
    padded.* exclude (series_source, territory, is_imported, is_explained),
    concat_ws(
        ' ', 'e' || age, 'of ' || padded.district,
        if(padded.year_from is null, printf('in %g', year), null)
    ) as figure,
    padded.ex > 0 and padded.ex <= {{ highest_possible_ex('age') }} as is_possible,
    padded.ex_lower > 0 and padded.ex between padded.ex_lower and padded.ex_upper
    and padded.ex_upper <= {{ highest_possible_ex('age') }} as has_possible_limits,
    if(padded.is_explained, null, blamed.outside_parts) as outside_parts,
    blamed.nearby_ex,
    blamed.spike,
    blamed.sexes_spike,
    -- A difference that the figure's own limits cover is explained.
    greatest(
        coalesce(padded.ex_lower, padded.ex) - blamed.nearby_ex,
        blamed.nearby_ex - coalesce(padded.ex_upper, padded.ex)
    ) as jump
from padded
left join blamed using (file, table_id, year, age)
order by file, table_id, year, age

{% endmacro %}


{#- How far a value stands above or below those of both periods beside it, in the window by_year.
    Periods a year apart share all but one of their years, so they cannot swing far. -#}
{% macro beyond_neighbours(value) -%}
    {%- set both = 'lag(' ~ value ~ ') over by_year, lead(' ~ value ~ ') over by_year' -%}
    if(
        year_to - year_from >= 4 and lead(year) over by_year - lag(year) over by_year = 2
        and list_count([{{ both }}]) = 2,
        greatest({{ value }} - greatest({{ both }}), least({{ both }}) - {{ value }}),
        null
    )
{%- endmacro %}
