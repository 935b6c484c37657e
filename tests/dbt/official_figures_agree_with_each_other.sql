-- The tables and the e0 series were transcribed separately, so a slip in either shows here.
-- ex is printed to one decimal and qx to five, from survivors printed as whole numbers.
select
    {{ table_key('inputs') }},
    inputs.age
from {{ ref('int_life_table_inputs') }} as inputs
inner join {{ ref('int_computed_life_tables') }} as computed
    on inputs.table_id = computed.table_id and inputs.age = computed.age
left join {{ ref('int_published_e0') }} as series
    using (area, sex, residence, subgroup, year_from, year_to)
where
    inputs.is_published
    and (
        abs(inputs.ex - computed.ex) > 0.051
        or abs(inputs.published_qx - computed.qx) > 5e-6 + 1 / computed.lx
        or (inputs.age = 0 and inputs.ex != series.e0)
    )

union all

select
    {{ table_key('published') }},
    0 as age
from {{ ref('int_published_e0') }} as published
inner join {{ ref('int_official_e0') }} as chosen
    using (area, sex, residence, subgroup, year_from, year_to)
where published.e0 != chosen.e0
