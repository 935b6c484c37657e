{% macro forecast_life_tables(rows) %}

with

numbered as (
    select
        *,
        3 * dense_rank() over (order by series_id, method, origin, year) as centre_id
    from {{ rows }}
),

-- Each forecast makes three tables: its own, and one at each limit. A method can run away over
-- a long horizon, so rates stop at 3, where next to nobody survives a year.
scenarios as (
    select
        centre_id + side as table_id,
        method_name,
        sex,
        age,
        least(mx * exp(side * coalesce(shift, 0)), 3) as mx,
        {{ null_measures(but='mx') }}
    from numbered
    cross join ({{ integers('side', -1, 1) }}) as sides
    where side = 0 or shift is not null
),

computed as ({{ life_table_from('scenarios', has_rates=true, has_counts=false, coded=true) }}),

joined as (
    select
        numbered.series_id,
        numbered.method,
        numbered.origin,
        numbered.year,
        numbered.age,
        centre.width,
        centre.mx,
        centre.mx * exp(-numbered.margin) as mx_lower,
        case
            when numbered.method = 'pooled' then least(centre.mx * exp(numbered.margin), 3)
            else centre.mx * exp(numbered.margin)
        end as mx_upper,
        centre.qx,
        centre.lx,
        centre.ex,
        1 - power(1 - centre.qx, exp(-numbered.margin)) as qx_lower,
        1 - power(1 - centre.qx, exp(numbered.margin)) as qx_upper,
        centre.ex * power(one_side.ex / centre.ex, numbered.reach) as one_limit,
        centre.ex * power(other_side.ex / centre.ex, numbered.reach) as other_limit
    from numbered
    inner join computed as centre on numbered.centre_id = centre.table_id and numbered.age = centre.age
    left join computed as one_side
        on numbered.centre_id - 1 = one_side.table_id and numbered.age = one_side.age
    left join computed as other_side
        on numbered.centre_id + 1 = other_side.table_id and numbered.age = other_side.age
),

-- Infants' and children's rates are taken to err together, which errs on the wide side.
children as (
    select
        series_id, method, origin, year, 0 as age,
        {%- for side in ['', '_lower', '_upper'] %}
        1 - product(1 - qx{{ side }}) as q5{{ side }},
        {%- endfor %}
    from joined
    where age < 5
    group by all
    having min(joined.age) = 0 and sum(width) = 5
)

-- Where bx changes sign with age, both limits of kt can move ex the same way.
select
    joined.* exclude (one_limit, other_limit),
    children.q5,
    children.q5_lower,
    children.q5_upper,
    case when one_limit is not null then least(one_limit, ex, other_limit) end as ex_lower,
    case
        when joined.method = 'pooled'
            then greatest(ex, least(greatest(one_limit, other_limit), {{ highest_possible_ex('joined.age') }}))
        when one_limit is not null then greatest(one_limit, ex, other_limit)
    end as ex_upper
from joined
left join children
    on joined.series_id = children.series_id and joined.method = children.method
    and joined.year = children.year and joined.age = children.age
    and joined.origin is not distinct from children.origin

{% endmacro %}


{#- Beyond any population's life expectancy, at either end. The worst famines left about 20 years. -#}
{% macro is_impossible_forecast() -%}
    (
        greatest(ex, ex_upper) > {{ highest_possible_ex('age') }}
        or least(ex, ex_lower) < greatest(20 - 0.22 * age, 0.5)
    )
{%- endmacro %}


{#- For a population with `data_to`, the last year that its forecast rests on. -#}
{% macro later_official_figure(series, official) -%}
    (
        select arg_max(
            {{ caveat('later_official', 'later.year_from', 'later.year_to', figure('later.e0')) }},
            later.year_to
        )
        from {{ official }} as later
        where
            later.area = {{ series }}.area and later.sex = {{ series }}.sex
            and later.residence = {{ series }}.residence and {{ series }}.dimension = 'all'
            and later.year_to > {{ series }}.data_to
    )
{%- endmacro %}


{#- For a row of a forecast. `note` is the coded caveat of its population's series. -#}
{% macro forecast_caveat(note, coded=false) -%}
    {%- set caveats -%}
    concat_ws(
        chr(10),
        {{ caveat_if(is_impossible_forecast(), 'forecast_impossible') }},
        if(method = 'pooled', {{ caveat('forecast_limits') }}, {{ caveat('forecast_for_comparison') }}),
        {{ note }},
        {{ caveat_if("method != 'pooled' and " ~ has_caveat(note, 'zero_rates'), 'zeros_filled') }}
    )
    {%- endset -%}
    {{ caveats if coded else caveat_text(caveats) }}
{%- endmacro %}


{#- The columns of marts.forecasts. `populations` has each series_id's key, and its note. -#}
{% macro forecast_rows(forecasts, populations) %}
{%- set later_columns = ['qx_lower', 'qx_upper', 'q5', 'q5_lower', 'q5_upper'] %}
{%- set rows %}
select
    series_id,
    {{ population_key('populations') }},
    forecasts.method,
    cast(forecasts.year as integer) as year,
    forecasts.age,
    forecasts.width,
    forecasts.mx,
    forecasts.mx_lower,
    forecasts.mx_upper,
    forecasts.qx,
    forecasts.lx,
    forecasts.ex,
    forecasts.ex_lower,
    forecasts.ex_upper,
    forecasts.method = 'pooled' as is_default,
    concat_ws(
        chr(10),
        -- Every younger age's life expectancy holds the older ones'.
        {{ caveat_if(
            'bool_or' ~ is_impossible_forecast() ~ ' over whole_table and not ' ~ is_impossible_forecast(),
            'impossible_at_other_ages'
        ) }},
        {{ forecast_caveat('populations.note', coded=true) }}
    ) as caveat,
    {{ date_of('forecasts.year') }} as date,
    {%- for column in later_columns %}
    forecasts.{{ column }},
    {%- endfor %}
from {{ forecasts }} as forecasts
inner join {{ populations }} as populations using (series_id)
window whole_table as (partition by series_id, forecasts.method, forecasts.year)
{%- endset %}
{#- These came later, and so stand after the caveat's columns. #}
select * exclude ({{ later_columns | join(', ') }}), {{ later_columns | join(', ') }}
from ({{ worded('(' ~ rows ~ ')', 'series_id, method, year, age', without='series_id') }})
{% endmacro %}


{#- How far e0 moves with the logarithm of a rate. -#}
{% macro weight_on_e0(table) -%}
    {{ table }}.dx * {{ table }}.ex
{%- endmacro %}
