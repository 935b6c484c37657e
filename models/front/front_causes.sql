with

whole_sets as (
    select
        area as place,
        sex,
        {{ period_label() }} as period,
        year_from,
        year_to,
        cause,
        share,
        years_lost,
        cause_source as source,
        caveat_codes as codes
    from {{ ref('causes_of_death') }}
    where
        cause_source = {{ bundled("'srs_causes'") }} and part_of is null
        and residence = 'total' and dimension = 'all'
    -- A set that has only suicide leaves nearly all deaths to the remainder.
    qualify not bool_or(cause = {{ remainder() }}) over (partition by {{ cause_set_key() }})
),

dated as (
    select
        *,
        {{ is_latest('place, sex') }} as is_latest
    from whole_sets
)

{{ front_rows('dated', 'place, sex, year_to, share desc', has_measure=false) }}
