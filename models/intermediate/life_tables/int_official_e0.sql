with

candidates as (
    select
        {{ table_key() }},
        e0,
        true as is_bundled
    from {{ ref('int_published_e0') }}
    union
    select
        {{ table_key() }},
        official_e0 as e0,
        is_bundled
    from {{ ref('int_srs_tables') }}
    where official_e0 is not null
)

select * from candidates
qualify row_number() over (
    partition by area, sex, residence, year_from, year_to
    order by not is_bundled, source != 'srs_published', source
) = 1
