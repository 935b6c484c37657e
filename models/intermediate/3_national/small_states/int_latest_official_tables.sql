with

official as (
    select mortality.*
    from {{ ref('int_mortality') }} as mortality
    inner join {{ ref('stg_lookups__citations') }} as sources using (source, role)
    where role = 'official' and {{ gate_is_open() }}
    qualify rank() over (
        partition by mortality.area, mortality.sex, mortality.residence
        order by -mortality.year_to, sources.priority
    ) = 1
)

-- As printed, with the rates and deaths that follow from that.
select
    official.area,
    official.sex,
    official.residence,
    table_id,
    age,
    computed.mx,
    computed.dx,
    {%- for column in ['lx', 'person_years', 'ex'] %}
        coalesce(official.{{ column }}, computed.{{ column }}) as {{ column }},
    {%- endfor %}
    coalesce(official.published_qx, computed.qx) as qx
from official
inner join {{ ref('int_trial_life_tables') }} as computed using (table_id, age)
