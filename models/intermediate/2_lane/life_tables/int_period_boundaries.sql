with

changes as (select * from {{ ref('boundary_changes') }}),

sources as (
    select * from {{ ref('int_sources') }}
    where is_bundled
),

reports as (
    select arg_min(usual_name, priority) as usual_name
    from sources
    where role = 'official'
),

periods as (
    {%- for model, role in [('int_life_table_inputs', 'role'), ('int_indicators', 'null')] %}
        select
            source,
            area,
            year_from,
            year_to,
            {{ role }} as role
        from {{ in_batch(ref(model)) }}
        {{ 'union' if not loop.last }}
    {%- endfor %}
),

-- Every official figure is from the same reports, and so follows the first official source.
named as (
    select
        source,
        periods.area,
        periods.year_from,
        periods.year_to,
        if(
            bool_or(coalesce(periods.role, sources.role) = 'official'),
            max(reports.usual_name),
            max(sources.usual_name)
        ) as usual_name
    from periods
    left join sources using (source)
    cross join reports
    group by source, periods.area, periods.year_from, periods.year_to
),

-- Sources took up a change in different years, so a source's own rows replace the general ones.
followed as (
    select distinct
        named.*,
        own.source as follows
    from named
    left join changes as own on named.area = own.area and named.usual_name = own.source
)

select
    followed.source,
    followed.area,
    followed.year_from,
    followed.year_to,
    string_agg(changes.note, ' ' order by changes.last_year) as boundary_note,
    -- A part with under 3% of the people, and an e0 five years off, moves the whole's by 0.15.
    string_agg(changes.note, ' ' order by changes.last_year)
    filter (where changes.part_share >= 0.03) as major_boundary_note,
    bool_or(
        not changes.is_by_period
        and (followed.year_from < changes.first_year or followed.year_to > changes.last_year)
    ) as spans_boundary_change
from followed
inner join changes
    on
        followed.area = changes.area
        and followed.follows is not distinct from changes.source
        and followed.year_from <= changes.last_year
        and followed.year_to >= coalesce(changes.first_year, followed.year_to)
group by followed.source, followed.area, followed.year_from, followed.year_to
