with

findings as (
    select * from {{ ref('quality_gate') }}
    {%- for gate in result_gates().split() %}
        union all
        select * from {{ ref(gate) }}
    {%- endfor %}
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
