with

cells as (
    select
        *,
        area as place,
        {{ age_label('age', 'width') }} as age_group,
        {{ codes_of("caveat || chr(10) || " ~ caveat('deaths_on_our_ages')) }} as codes
    from {{ ref('int_people') }}
)

{{ front_rows('cells', 'place, year, sex, age', has_measure=false) }}
