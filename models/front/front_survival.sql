with

best as (
    select
        *,
        {{ is_latest('area, sex, residence') }} as is_latest
    from {{ ref('int_best_estimates') }}
),

tables as (
    select
        tables.*,
        area as place,
        {{ period_label('best.year_from', 'best.year_to') }} as period,
        {{ age_label('tables.age', 'tables.width') }} as age_group,
        best.is_latest,
        best.table_basis as basis,
        tables.caveat_codes as codes
    from {{ ref('best_life_tables') }} as tables
    inner join best using (area, sex, residence, year)
),

without_words as (select * exclude (caveat_codes) from tables)

{{ front_rows('without_words', 'place, sex, residence, year_to, age', has_measure=false) }}
