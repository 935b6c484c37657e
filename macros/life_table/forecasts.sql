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
        centre.ex * power(one_side.ex / centre.ex, numbered.reach) as one_limit,
        centre.ex * power(other_side.ex / centre.ex, numbered.reach) as other_limit
    from numbered
    inner join computed as centre on numbered.centre_id = centre.table_id and numbered.age = centre.age
    left join computed as one_side
        on numbered.centre_id - 1 = one_side.table_id and numbered.age = one_side.age
    left join computed as other_side
        on numbered.centre_id + 1 = other_side.table_id and numbered.age = other_side.age
)

-- Where bx changes sign with age, both limits of kt can move ex the same way.
select
    * exclude (one_limit, other_limit),
    case when one_limit is not null then least(one_limit, ex, other_limit) end as ex_lower,
    case
        when method = 'pooled'
            then greatest(ex, least(greatest(one_limit, other_limit), {{ highest_possible_ex('age') }}))
        when one_limit is not null then greatest(one_limit, ex, other_limit)
    end as ex_upper
from joined

{% endmacro %}


{#- For a row of a forecast. `note` is the coded caveat of its population's series. -#}
{% macro forecast_caveat(note, coded=false) -%}
    {%- set caveats -%}
    concat_ws(
        chr(10),
        {{ caveat_if('greatest(ex, ex_upper) > ' ~ highest_possible_ex('age'), 'forecast_impossible') }},
        if(method = 'pooled', {{ caveat('forecast_limits') }}, {{ caveat('forecast_for_comparison') }}),
        {{ note }},
        {{ caveat_if("method != 'pooled' and " ~ has_caveat(note, 'zero_rates'), 'zeros_filled') }}
    )
    {%- endset -%}
    {{ caveats if coded else caveat_text(caveats) }}
{%- endmacro %}


{#- The columns of marts.forecasts. `populations` has each series_id's key, and its note. -#}
{% macro forecast_rows(forecasts, populations) %}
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
    {{ forecast_caveat('populations.note', coded=true) }} as caveat,
    {{ date_of('forecasts.year') }} as date
from {{ forecasts }} as forecasts
inner join {{ populations }} as populations using (series_id)
{%- endset %}
{{ worded('(' ~ rows ~ ')', 'series_id, method, year, age', without='series_id') }}
{% endmacro %}


{#- How far e0 moves with the logarithm of a rate. -#}
{% macro weight_on_e0(table) -%}
    {{ table }}.dx * {{ table }}.ex
{%- endmacro %}
