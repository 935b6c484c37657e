with

findings as (
    select * from {{ ref('quality_gate') }}
    {%- for gate in result_gates().split() %}
        union all
        select * from {{ ref(gate) }}
    {%- endfor %}
    union all by name
    select
        {{ table_key() }},
        'withheld' as severity,
        'registered_deaths_are_credible' as expectation,
        'marts.life_tables' as file,
        {{ table_label() }} || ': ' || {{ caveat_text('fitted.caveat') }} as detail
    from {{ ref('int_fitted_registers') }} as fitted
    where fitted.mx is null
)

select
    source,
    severity,
    expectation,
    area,
    sex,
    residence,
    dimension,
    subgroup,
    year_from,
    year_to,
    age,
    file,
    detail
from findings
order by severity, source, expectation, area, year_from, detail
