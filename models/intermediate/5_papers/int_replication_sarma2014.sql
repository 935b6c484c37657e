with

area_names as (select * from {{ ref('int_area_names') }}),

equations as (
    select * from {{ ref('int_sarma2014_equations') }}
    where response = 'e0' and sex = 'total'
),

printed as (
    select
        'Table 4, ' || area as item,
        area,
        q0,
        printed_e0,
        0.01 as tolerance
    from {{ ref('sarma2014_states') }}
    union all
    select
        concat_ws(', ', 'Table ' || paper_table, state, district, year) as item,
        state as area,
        q0,
        printed_e0,
        0.1 as tolerance
    from {{ ref('district_infant_mortality') }}
)

select
    printed.item,
    printed.printed_e0 as printed,
    {{ sarma_e0('equations', 'printed.q0') }} as computed,
    printed.tolerance
from printed
inner join area_names on {{ name_key('printed.area') }} = area_names.name_key
inner join equations on area_names.area = equations.area
