with

candidates as (
    select
        {{ table_key() }},
        published.e0,
        sources.is_bundled,
        sources.priority
    from {{ ref('int_published_e0') }} as published
    inner join {{ ref('int_sources') }} as sources using (source)
    where sources.role = 'official'
    union
    select
        {{ table_key() }},
        tables.ex as e0,
        sources.is_bundled,
        sources.priority
    from {{ ref('int_observed_tables') }} as tables
    inner join {{ ref('int_sources') }} as sources using (source, role)
    where role = 'official' and tables.age = 0 and tables.dimension = 'all'
)

select * from candidates
qualify row_number() over (
    partition by area, sex, residence, year_from, year_to order by priority, source, e0
) = 1
