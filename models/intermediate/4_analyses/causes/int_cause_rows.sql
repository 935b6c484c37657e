with

srs as (
    select
        * exclude (pct_of_deaths),
        {{ bundled("'srs_causes'") }} as cause_source,
        pct_of_deaths / 100 as share,
        cause = 'Ill-defined' as is_ill_defined,
        {{ caveat('verbal_autopsy') }} as caveat
    from {{ ref('srs_cause_shares') }}
),

certified as (
    select
        {{ bundled("'mccd'") }} as cause_source,
        mccd.area,
        coalesce(mccd.sex, 'total') as sex,
        mccd.year as year_from,
        mccd.year as year_to,
        mccd.age,
        mccd.width,
        chapters.cause,
        chapter = 'XVIII' as is_ill_defined,
        cast(sum(mccd.deaths) as double) as deaths,
        sum(sum(mccd.deaths))
            over (partition by mccd.area, mccd.year, mccd.sex, mccd.age) as all_deaths,
        {{ caveat('certified_only') }} as caveat
    from {{ ref('mccd_deaths') }} as mccd
    inner join {{ ref('icd10_chapters') }} as chapters using (chapter)
    where mccd.age is not null
    group by mccd.area, mccd.year, mccd.age, mccd.width, chapter, chapters.cause, rollup (mccd.sex)
),

every_source as (
    select * from srs
    union all by name
    select
        *,
        deaths / all_deaths as share
    from certified
    union all by name
    select * from ({{ stored_causes(source('imports', 'causes')) }}) as imported
),

keyed as (
    select
        * replace (
            coalesce(residence, 'total') as residence,
            coalesce(dimension, 'all') as dimension,
            coalesce(subgroup, 'all') as subgroup
        )
    from {{ in_batch('every_source', 'cause_source') }}
)

select * from ({{ with_cause_sets('keyed') }}) as numbered
