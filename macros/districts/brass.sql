{# Brass's method with Trussell's multipliers, for each family. See docs/districts.md. #}
{% macro brass_estimates(children, coefficients, coded=false) %}
{%- set people = 'source, state, district, sex, residence, year_from, year_to' %}
with

counts as (
    select
        source, area as state, district, sex, residence, year_from, year_to, mothers_age,
        born, dead, born / nullif(women, 0) as parity
    from {{ children }}
),

ratios as (
    select
        *,
        max(parity) filter (where mothers_age = 20) over people as second_parity,
        max(parity) filter (where mothers_age = 15) over people / nullif(second_parity, 0) as p1_p2,
        second_parity / nullif(max(parity) filter (where mothers_age = 25) over people, 0) as p2_p3
    from counts
    window people as (partition by {{ people }})
),

unsmoothed as (
    select
        {{ people }}, family, mothers_age, child_age,
        k_constant + k_p1_p2 * p1_p2 + k_p2_p3 * p2_p3 as multiplier,
        multiplier * dead / nullif(born, 0) as raw_qx,
        case when multiplier > 0 and raw_qx < 1 then raw_qx end as qx,
        t_constant + t_p1_p2 * p1_p2 + t_p2_p3 * p2_p3 as years_before,
        (year_from + year_to + 1) / 2 - years_before as reference_date,
        -- Teenage mothers' children die more often, and older mothers' were born long ago.
        case when qx > 0 and mothers_age between 20 and 30 then ln(-ln(1 - qx)) end as log_hazard
    from ratios
    inner join {{ coefficients }} using (mothers_age)
),

-- Weibull survival is a straight line in ln(-ln l(x)) against ln x.
lines as (
    select
        *,
        count(log_hazard) over fit as points,
        regr_slope(log_hazard, ln(child_age)) over fit as shape,
        regr_intercept(log_hazard, ln(child_age)) over fit as log_scale
    from unsmoothed
    window fit as (partition by {{ people }}, family)
)

{%- set estimates %}
select
    {{ people }}, family, mothers_age, child_age, multiplier, qx, years_before, reference_date,
    case when points = 3 and shape > 0 then 1 - exp(-exp(log_scale) * child_age ** shape) end
        as smoothed_qx,
    case
        when multiplier is null then {{ caveat('brass_lacks_women') }}
        when points < 3 then {{ caveat('brass_lacks_deaths') }}
        when shape <= 0 then {{ caveat('brass_has_no_curve') }}
    end as caveat
from lines
{%- endset %}

{{ estimates if coded else worded('(' ~ estimates ~ ')', people ~ ', family, mothers_age') }}
{% endmacro %}


{# One q0 for each population in one family's estimates, dated by the points that it rests on. #}
{% macro brass_infant_mortality(estimates) %}
{%- set year = 'floor(avg(reference_date) filter (where mothers_age between 20 and 30))::integer' %}
select
    source, state, district, sex, residence,
    {{ year }} as year_from,
    {{ year }} as year_to,
    max(smoothed_qx) filter (where child_age = 1) as q0,
    max(smoothed_qx) filter (where child_age = 5) as q5,
    coalesce(max(caveat), {{ caveat('from_children_surviving', 'family') }}) as caveat
from {{ estimates }} as estimates
group by source, state, district, sex, residence, estimates.year_from, estimates.year_to, family
{% endmacro %}


{# What districts are estimated from: their own q0, and those of one family's Brass estimates. #}
{% macro with_brass_districts(districts, brass, family) %}
select *, 'all' as fold
from (
    select * from {{ districts }}
    union all by name
    {{ brass_infant_mortality('(select * from ' ~ brass ~ ' where family = ' ~ family ~ ')') }}
)
{% endmacro %}
