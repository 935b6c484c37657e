{#- A survey's counts as the life table takes them, and the row's caveat. The rows have basis,
    deaths, exposure and deaths_variance. `caveats` are SQL for any others. -#}
{% macro counts_for_the_life_table(caveats) -%}
    {{ effective('deaths') }} as deaths,
    {{ effective('exposure') }} as exposure,
    nullif(concat_ws(
        chr(10),
        {{ caveat_if("basis = 'counts' and deaths_variance is null", 'unweighted_limits') }},
        {{ caveats }}
    ), '') as caveat
{%- endmacro %}


{#- Those rows, with the method of each. They also have is_published. -#}
{% macro life_table_inputs(rows, caveats) %}
select
    case
        -- A published table brings its own ax and open group, which mortpak would replace.
        when is_published then 'greville'
        -- Derived rates mean what they do only under the method that they were derived by.
        when basis = 'printed ex' then 'chiang'
        else {{ choice_var('life_table_method', life_table_methods()) }}
    end as method_name,
    * replace ({{ counts_for_the_life_table(caveats) }})
from {{ rows }}
{% endmacro %}


{#- The columns of marts.life_tables, from the life table's inputs and its results. A file has no
    clusters and no boundary notes, and its inputs lack the columns that only the warehouse fills.
    With `coded`, the caveat is not yet in words, and table_id is kept. `with_se` adds ex_se. -#}
{% macro finished_life_tables(
    inputs, computed, clusters=none, boundaries=none, coded=false, with_se=false
) %}

{#- An official table shows the figures that it prints, rounding included. #}
{%- set as_printed = {
    'qx': 'published_qx', 'lx': 'lx', 'person_years': 'person_years', 'ex': 'ex'
} %}

with

inputs as not materialized (
    select * from {{ inputs }}
    union all by name
    select
        false as is_published, false as is_smoothed, null::varchar as aggregation,
        null::double as published_qx, null::double as printed_lower, null::double as printed_upper,
        null::double as margin_below, null::double as margin_above, null::integer as population_year, null::double as level_error
    where false
),

doubts as ({{ table_doubts('inputs', computed) }}),

-- An error in all of a table's rates moves ex by the years that the dying would have had left.
carried as (
    select
        table_id,
        age,
        age = min(age) over (partition by table_id) as is_first,
        error / lx * sum(years_lost) over (partition by table_id order by age desc) as ex_se
    from (
        select
            table_id,
            age,
            computed.lx,
            sqrt(coalesce(power({{ population_error('inputs.caveat') }}, 2), 0) + coalesce(power(level_error, 2), 0)) as error,
            dx * (computed.ex + coalesce(
                lead(computed.ex) over (partition by table_id order by age), computed.ex
            )) / 2 as years_lost
        from {{ computed }} as computed
        inner join inputs using (table_id, age)
        where population_year is not null or level_error is not null
    )
)

{%- set se -%}
    coalesce(
        sqrt(power(computed.ex_se, 2) + power(carried.ex_se, 2)),
        computed.ex_se{{ ' * coalesce(clusters.widening, 1)' if clusters }}
    )
{%- endset %}

{%- set finished %}
select
    computed.table_id,
    {{ table_key('inputs') }},
    cast((inputs.year_from + inputs.year_to) / 2 as double) as year,
    computed.age,
    computed.width,
    {%- for column in [
        'mx', 'ax', 'qx', 'lx', 'dx', 'person_years', 'person_years_above', 'ex'
    ] %}
        {%- if column in as_printed %}
            coalesce(
                case when inputs.is_published then inputs.{{ as_printed[column] }} end,
                computed.{{ column }}
            ) as {{ column }},
        {%- else %}
            computed.{{ column }},
        {%- endif %}
    {%- endfor %}
    {%- for side, sign, margin in [('lower', '-', 'margin_below'), ('upper', '+', 'margin_above')] %}
        coalesce(
            inputs.printed_{{ side }},
            computed.ex {{ sign }} inputs.{{ margin }},
            computed.ex {{ sign }} {{ z95() }} * {{ se }}
        ) as ex_{{ side }},
    {%- endfor %}
    {%- if with_se %}
        {#- A paper and a register's fit give only limits. #}
        coalesce(
            coalesce(inputs.printed_upper - inputs.printed_lower, inputs.margin_below + inputs.margin_above)
            / (2 * {{ z95() }}),
            {{ se }}
        ) as ex_se,
    {%- endif %}
    inputs.ex as published_ex,
    nullif(concat_ws(
        chr(10), inputs.caveat, computed.caveat, doubts.caveat,
        {{ caveat_if('carried.is_first', 'population_carried', 'inputs.population_year') }}
    ), '') as caveat,
    case when inputs.is_published then 'published' else inputs.method_name end as method,
    inputs.is_smoothed is true as is_smoothed,
    coalesce(inputs.basis = 'printed ex', false) as is_derived,
    inputs.aggregation,
    {{ 'boundaries.spans_boundary_change is true' if boundaries else 'false' }}
        as spans_boundary_change,
    {{ 'boundaries.boundary_note' if boundaries else 'null::varchar' }} as boundary_note,
    {{ date_of('(inputs.year_from + inputs.year_to) / 2') }} as date
from {{ computed }} as computed
inner join inputs on computed.table_id = inputs.table_id and computed.age = inputs.age
left join doubts on computed.table_id = doubts.table_id and computed.age = doubts.age
left join carried on computed.table_id = carried.table_id and computed.age = carried.age
{%- if clusters %}
left join {{ clusters }} as clusters
    on
        coalesce(inputs.calibrated_from, inputs.source) = clusters.source
        {%- for column in row_key_within_source().split(', ') %}
            and inputs.{{ column }} = clusters.{{ column }}
        {%- endfor %}
{%- endif %}
{%- if boundaries %}
left join {{ boundaries }} as boundaries
    on
        inputs.source = boundaries.source
        and inputs.area = boundaries.area
        and inputs.year_from = boundaries.year_from
        and inputs.year_to = boundaries.year_to
{%- endif %}
{%- endset %}

{% if coded -%}
{{ finished }}
order by computed.table_id, computed.age
{%- else -%}
{{ worded('(' ~ finished ~ ')', 'table_id, age', without='table_id') }}
{%- endif %}

{% endmacro %}


{#- What is quoted of a life table, as aggregates over its rows. -#}
{% macro headline_figures() -%}
    min(published_ex) filter (where age = 0) as published_e0,
    {%- for age in [0, 1, 5, 15, 60] %}
        min(ex) filter (where age = {{ age }}) as e{{ age }},
    {%- endfor %}
    min(qx) filter (where age = 0 and width = 1) as q0,
    1 - min(lx) filter (where age = 5) / 100000 as q5,
    1 - min(lx) filter (where age = 60) / min(lx) filter (where age = 15) as adult_45q15,
    1 - min(lx) filter (where age = 70) / 100000 as premature_70q0,
    min(ex_lower) filter (where age = 0) as e0_lower,
    min(ex_upper) filter (where age = 0) as e0_upper
{%- endmacro %}
