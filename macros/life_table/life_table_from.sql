{% macro life_table_from(rows, has_rates=false, has_open_rates=false, has_counts=true, coded=false) %}

{%- set unknown = "cast('infinity' as double)" %}

with

-- Each row comes down to a rate, or failing that a probability of dying.
observed as (
    select
        table_id,
        method_name,
        sex,
        age,
        (lead(age) over by_age) - age as width,
        coalesce(mx, deaths / nullif(exposure, 0)) as mx,
        coalesce(qx, 1 - lead(lx) over by_age / lx) as given_qx,
        -- Where there is no rate, a printed Lx gives ax, unless rounding puts it out of range.
        (person_years - coalesce(((lead(age) over by_age) - age) * lead(lx) over by_age, 0))
        / nullif(lx - coalesce(lead(lx) over by_age, 0), 0) as printed_ax,
        coalesce(ax, case
            when
                mx is null and deaths is null
                and printed_ax > 0 and printed_ax < coalesce((lead(age) over by_age) - age, 1000)
                then printed_ax
        end) as given_ax,
        ex as given_ex,
        coalesce(deaths, mx * exposure) as deaths,
        exposure
    from {{ rows }}
    window by_age as (partition by table_id order by age)
),

closed_groups as (
    select
        *,
        mx is null as is_from_qx
    from observed
    where width is not null
),

-- The years lived in a group by those who die in it: ax = ax_base - ax_fall * mx.
{%- if has_rates %}

ruled as ({{ jeevan.with_ax_rule('closed_groups') }}),

{%- else %}

from_rates as (
    select * from closed_groups
    where table_id not in (select table_id from closed_groups where is_from_qx)
),

from_probabilities as (
    select * from closed_groups
    where table_id in (select table_id from closed_groups where is_from_qx)
),

-- A table given as probabilities must first find its rates.
ruled as (
    select * from ({{ jeevan.with_ax_rule('from_rates') }}) as given_rates
    union all
    select * from ({{ jeevan.with_implied_rates('from_probabilities', passes=12) }}) as implied
),

{%- endif %}

-- Above mx_ceiling the rule would break qx <= 1, so the excess acts as a constant hazard.
probabilities as (
    select
        table_id,
        age,
        width,
        mx,
        deaths,
        mx > mx_ceiling as is_extreme,
        least(mx, mx_ceiling) as ruled_mx,
        ax_base - ax_fall * ruled_mx as ruled_ax,
        {{ jeevan.probability_of_dying('ruled_mx', 'ruled_ax') }} as ruled_qx,
        ln(1 - ruled_qx) - width * (mx - ruled_mx) as ln_px,
        case when is_extreme then 1 - exp(ln_px) else ruled_qx end as qx,
        case when is_extreme then 1 / mx - width * exp(ln_px) / qx else ruled_ax end as ax
    from ruled
),

open_groups as (
    select
        table_id,
        method_name,
        age,
        deaths,
        exposure,
        coalesce(nullif(mx, 0), 1 / nullif(given_ax, 0), 1 / nullif(given_ex, 0)) as given_mx
    from observed
    where width is null
),

{%- if has_open_rates %}

extrapolated as (select table_id, given_mx as mx from open_groups where false),

{%- else %}

to_extrapolate as (
    select * from open_groups
    where given_mx is null or method_name = 'mortpak'
),

extrapolated as ({{ jeevan.extrapolated_open_rates('to_extrapolate', 'probabilities') }}),

{%- endif %}

open_rates as (
    select
        open_groups.table_id,
        open_groups.age,
        coalesce(extrapolated.mx, open_groups.given_mx) as open_mx,
        -- An extrapolated rate is as uncertain as the deaths that it would have produced.
        case
            when extrapolated.mx is null then open_groups.deaths
            else extrapolated.mx * coalesce(
                open_groups.exposure, open_groups.deaths / open_groups.given_mx
            )
        end as open_deaths,
        case
            when extrapolated.mx is not null and method_name != 'mortpak'
                then {{ jeevan.caveat('open_rate_missing') }}
            when extrapolated.mx is not null then null
            when 1 / open_groups.given_mx > {{ jeevan.longest_plausible_life('open_groups.age') }}
                then {{ jeevan.caveat('open_rate_too_low') }}
            when method_name = 'mortpak'
                then {{ jeevan.caveat('closure_does_not_fit') }}
        end as caveat
    from open_groups
    left join extrapolated on open_groups.table_id = extrapolated.table_id
),

all_groups as (
    select
        table_id, age, width, mx, ax, qx, ln_px, deaths,
        {{ jeevan.caveat_if('is_extreme', 'extreme_rate') }} as caveat
    from probabilities
    union all
    select table_id, age, null, open_mx, 1 / open_mx, 1, null, nullif(open_deaths, 0), caveat
    from open_rates
),

-- Survivors to each age: the product of surviving every earlier group. The logarithms add up
-- as integers, since rounding in a floating-point sum could let lx rise after a zero rate.
survivors as (
    select
        *,
        100000 * exp(coalesce(sum(cast(ln_px * 1e15 as bigint)) over earlier_ages, 0) / 1e15) as lx
    from all_groups
    window earlier_ages as (
        partition by table_id order by age rows between unbounded preceding and 1 preceding
    )
),

-- Lx: the whole width for those who survive the group, and ax for those who do not.
years_lived as (
    select
        *,
        lx * qx as dx,
        case
            when width is null then lx / mx
            else width * lx * exp(ln_px) + ax * lx * qx
        end as person_years
    from survivors
),

expectations as (
    select
        *,
        sum(person_years) over (
            partition by table_id order by age desc rows unbounded preceding
        ) as person_years_above,
        person_years_above / lx as ex
    from years_lived
),

{%- if has_counts %}

-- Chiang's variance, with Silcocks's term for the open group.
-- (Tx - Lx) / px is lx times the next group's ex, and saves a window.
variance_terms as (
    select
        *,
        case
            when width is null then power(lx / mx, 2) / deaths
            when deaths = 0 then 0
            else
                power(lx * (width - ax) + (person_years_above - person_years) / exp(ln_px), 2)
                * qx * qx * exp(ln_px) / deaths
        end as variance_term
    from expectations
),

-- A missing count leaves no limits at that age or any younger one. A sum would skip a null.
errors as (
    select
        *,
        sqrt(
            nullif(sum(coalesce(variance_term, {{ unknown }})) over later_ages, {{ unknown }})
        ) / lx as ex_se
    from variance_terms
    window later_ages as (partition by table_id order by age desc rows unbounded preceding)
)

{%- else %}

errors as (select *, cast(null as double) as ex_se from expectations)

{%- endif %}

select
    table_id,
    age,
    width,
    mx,
    ax,
    qx,
    lx,
    dx,
    person_years,
    person_years_above,
    ex,
    ex - {{ jeevan.z95() }} * ex_se as ex_lower,
    ex + {{ jeevan.z95() }} * ex_se as ex_upper,
    {{ 'ex_se, caveat' if coded else jeevan.life_table_caveat('errors.caveat') ~ ' as caveat' }}
from errors

{% endmacro %}


{% macro probability_of_dying(mx, ax) -%}
    width * {{ mx }} / (1 + (width - {{ ax }}) * {{ mx }})
{%- endmacro %}
