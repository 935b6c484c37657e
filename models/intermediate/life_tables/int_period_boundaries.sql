with

changes as (select * from {{ ref('boundary_changes') }}),

citations as (select * from {{ ref('stg_lookups__citations') }}),

official as (
    select * from {{ ref('int_srs_tables') }}
    where official_e0 is not null
),

periods as (
    {%- for model in ['int_life_table_inputs', 'int_indicators'] %}
        select
            source,
            area,
            year_from,
            year_to
        from {{ ref(model) }}
        {{ 'union' if not loop.last }}
    {%- endfor %}
),

-- Sources took up a change in different years, so a source's own rows replace the general ones.
followed as (
    select distinct
        periods.*,
        own.source as follows
    from periods
    left join official using (source, area, year_from, year_to)
    left join citations on periods.source = citations.source
    left join changes as own
        on
            periods.area = own.area
            and own.source = if(official.official_e0 is null, citations.usual_name, 'srs_published')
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
