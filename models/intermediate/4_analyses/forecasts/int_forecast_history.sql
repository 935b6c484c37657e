with

best as (
    select distinct series_id, {{ population_key() }} from {{ ref('int_periods') }}
    where is_best
),

india as (
    select series_id from best
    where area = 'India' and sex = 'total' and residence = 'total'
)

select
    periods.series_id,
    {{ table_key('periods') }},
    periods.year,
    periods.territory,
    life_tables.age,
    life_tables.mx,
    life_tables.lx,
    if(life_tables.age = 0, periods.e0, life_tables.ex) as ex,
    inputs.reported_mx,
    {{ weight_on_e0('life_tables') }} as weight,
    false as is_best
from {{ ref('int_periods') }} as periods
inner join {{ ref('int_computed_life_tables') }} as life_tables
    on periods.table_id = life_tables.table_id
inner join {{ ref('int_life_table_inputs') }} as inputs
    on life_tables.table_id = inputs.table_id and life_tables.age = inputs.age
where periods.is_in_own_series and not periods.is_best

union all by name

select
    best.series_id,
    outlook.*,
    if(sex = 'total' and outlook.population is not null, india.series_id, null) as part_of,
    true as is_best
from {{ ref('int_outlook_history') }} as outlook
inner join best using ({{ population_key() }})
left join india on true
