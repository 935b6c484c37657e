with

finished as (
    select
        adults.area,
        adults.sex,
        adults.year,
        adults.adult_completeness,
        adults.register_e0,
        adults.srs_e0,
        official.e0 as official_e0,
        official.year_from as official_from,
        official.year_to as official_to,
        concat_ws(
            chr(10),
            {{ caveat('by_the_register') }},
            {{ caveat_if("adults.sex != 'total'", 'sexes_of_india') }}
        ) as caveat,
        {{ date_of('adults.year') }} as date
    from {{ ref('int_register_e0') }} as adults
    left join {{ ref('int_official_e0') }} as official
        on
            adults.area = official.area and adults.sex = official.sex
            and official.residence = 'total' and official.dimension = 'all'
            and adults.year between official.year_from and official.year_to
    qualify row_number() over (
        partition by adults.table_id
        order by abs(official.year_from + official.year_to - 2 * adults.year)
    ) = 1
)

{{ worded('finished', 'area, sex, year') }}
