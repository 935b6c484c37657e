with

dated as (
    select
        {{ table_key() }},
        cast((year_from + year_to) / 2 as double) as year,
        age,
        width,
        population,
        {{ date_of('(year_from + year_to) / 2') }} as date
    from {{ in_batch(ref('int_populations')) }}
)

{{ with_lgd_code('select * from dated', table_key() ~ ', age', by_area=true) }}
