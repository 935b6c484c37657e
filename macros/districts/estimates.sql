{% macro sarma_e0(equation, q0) -%}
    {{ equation }}.intercept + coalesce({{ equation }}.l1, 0) * (1 - {{ q0 }})
    + coalesce({{ equation }}.l1_squared, 0) * (1 - {{ q0 }}) ** 2
{%- endmacro %}


{# How fast that e0 rises with l1. #}
{% macro sarma_gradient(equation, q0) -%}
    coalesce({{ equation }}.l1, 0) + 2 * coalesce({{ equation }}.l1_squared, 0) * (1 - {{ q0 }})
{%- endmacro %}


{% macro years_outside(period, year) -%}
    greatest(0, {{ period }}.year_from - {{ year }}, {{ year }} - {{ period }}.year_to)
{%- endmacro %}


{#- A total's q0 lies between its parts', and about midway between the sexes'. Where it does not, the
    source is at fault, and not the model. -#}
{% macro is_at_odds_with_its_parts() -%}
    {%- set district = 'source, state, district, year_from, year_to' -%}
    {%- set sexes = "filter (where sex != 'total') over (partition by " ~ district ~ ", residence)" -%}
    (
        {{ distance_outside_parts('q0', district) }} > 0.002
        or sex = 'total' and count(q0) {{ sexes }} = 2 and abs(q0 - avg(q0) {{ sexes }}) > 0.004
    )
{%- endmacro %}


{#- The standard error of q. Where none is stated, it is that of 1,000 births, which 19 in 20 of the
    Annual Health Survey's districts exceed, halved for one sex and for one residence. It is never
    less, in proportion, than the source states for any like district of the state. -#}
{% macro sampling_error(q) -%}
    {%- set stated -%}
        if({{ are_limits_apart(q) }}, null, ({{ q }}_upper - {{ q }}_lower) / (2 * {{ z95() }}))
    {%- endset -%}
    coalesce({{ stated }}, greatest(
        sqrt(
            greatest({{ q }} * (1 - {{ q }}), 0.001) / 1000
            * if(sex = 'total', 1, 2) * if(residence = 'total', 1, 2)
        ),
        {{ q }} * max({{ stated }} / nullif({{ q }}, 0)) over (partition by source, state, residence)
    ))
{%- endmacro %}


{#- By more than rounding to whole deaths per 1,000 could explain. -#}
{% macro are_limits_apart(q) -%}
    ({{ q }} not between {{ q }}_lower - 0.0006 and {{ q }}_upper + 0.0006)
{%- endmacro %}


{#- Every method's e0 for each row of `districts`. Its `fold` names the fits to use. Rows that meet
    the condition `is_bundled` rest on SRS's own tables alone, whatever else is imported. -#}
{% macro district_estimates(
    districts, anchors, slopes, fits, printed, areas, populations=none, is_bundled='false',
    coded=false
) %}
{%- set near_years = 5 %}
with

numbered as materialized (
    select
        *,
        row_number() over () as id,
        (year_from + year_to) / 2 as middle,
        {{ is_bundled }} as needs_srs,
        {{ is_at_odds_with_its_parts() }} as is_at_odds,
        sum(weight) over (partition by source, state, sex, residence, year_from, year_to)
            as state_weight,
        {{ sampling_error('q0') }} as q0_error,
        {{ sampling_error('q5') }} as q5_error
    from ({{ with_populations(districts, populations) }})
),

candidates as (
    select
        d.id,
        if(s.predictor = 'q0', 'anchored', 'anchored-q5') as method,
        if(s.predictor = 'q0', d.q0, d.q5) as q,
        q - if(s.predictor = 'q0', a.q0, a.q5) as difference,
        q / if(s.predictor = 'q0', a.q0, a.q5) as ratio,
        a.e0 + a.sex_shift as basis_e0,
        basis_e0 + s.slope * difference as e0,
        {{ years_outside('a', 'd.middle') }} as years_away,
        a.area <> d.state as is_borrowed,
        if(years_away = 0, 0, s.yearly_variance * years_away) as anchor_variance,
        sqrt(
            s.local_variance + anchor_variance + a.sex_error ** 2 + coalesce(a.level_error, 0) ** 2
            + if(is_borrowed, s.state_variance, 0)
            + (s.slope_error * difference) ** 2
            + (s.slope * if(s.predictor = 'q0', d.q0_error, d.q5_error)) ** 2
        ) as se,
        {{ z95() }} * se as margin,
        q not between s.q_min and s.q_max or years_away > {{ near_years }} or is_borrowed
            as extrapolated,
        (not a.is_bundled, a.priority) as basis_priority,
        a.source as basis_source,
        a.area as basis_area,
        a.year_from as basis_year_from,
        a.year_to as basis_year_to,
        abs((a.year_from + a.year_to) / 2 - d.middle) as distance,
        concat_ws(
            chr(10),
            {{ caveat_if('is_borrowed', 'india_stands_in') }},
            {{ caveat_if('years_away > ' ~ near_years, 'no_table_near', 'a.year_from', 'a.year_to') }},
            {{ caveat_if('not is_borrowed and ratio not between 0.2 and 5', 'far_from_state', figure('ratio', 2)) }},
            a.level_note,
            a.sex_note
        ) as note
    from numbered as d
    inner join {{ slopes }} as s on d.fold = s.fold and s.slope < 0
    inner join {{ anchors }} as a on d.fold = a.fold and d.sex = a.sex
    where
        (a.area = d.state or (a.area = 'India' and d.state in (select area from {{ areas }})))
        -- Someone's own table is no standard for a state, unless it came with these districts.
        and (a.is_srs or a.source = d.source or a.area not in (select area from {{ areas }}))
        and difference is not null
        and d.middle is not null
        and (s.predictor = 'q0' or d.q5 >= d.q0)
),

nearest as (
    select distinct on (id, method) * from candidates
    order by
        id, method, is_borrowed, anchor_variance, distance, basis_priority, basis_source,
        basis_year_from, basis_year_to
),

-- A survey may find more infant deaths than SRS in every district alike. Where it has them all, it
-- tells only how they differ, and the state's level is the life table's.
benchmarks as (
    select
        source, state, sex, year_from, year_to, method,
        sum(weight * (basis_e0 - e0) order by district) / sum(weight) as shift
    from nearest
    inner join numbered using (id)
    where residence = 'total' and not is_borrowed and years_away <= 2
    group by source, state, sex, year_from, year_to, method
    having count(weight) > 0 and sum(weight) = max(state_weight)
),

anchored as (
    select distinct on (id, nearest.method)
        nearest.* replace (
            nearest.e0 + coalesce(b.shift, 0) as e0,
            concat_ws(chr(10), nearest.note, {{ caveat('benchmarked', figure('b.shift', signed=true)) }}) as note
        ),
        b.shift as benchmark_shift
    from nearest
    inner join numbered as d using (id)
    left join benchmarks as b
        on (d.source, d.state, d.year_from, d.year_to, nearest.method)
            = (b.source, b.state, b.year_from, b.year_to, b.method)
        and b.sex in (d.sex, 'total') and d.district is not null
    order by id, nearest.method, b.sex <> d.sex
),

fitted as (
    select distinct on (d.id)
        d.id,
        'fitted' as method,
        {{ sarma_e0('f', 'd.q0') }} as e0,
        d.q0 - f.q0_mean as x,
        {{ sarma_gradient('f', 'd.q0') }} as gradient,
        f.t95 * sqrt(
            f.standard_error ** 2 + f.v0 + x * (f.v1 + x * (f.v2 + x * (f.v3 + x * f.v4)))
            + (gradient * d.q0_error) ** 2
        ) as margin,
        {{ years_outside('f', 'd.middle') }} as years_away,
        d.q0 not between f.q0_min and f.q0_max or years_away > {{ near_years }} as extrapolated,
        f.source as basis_source,
        f.area as basis_area,
        f.year_from as basis_year_from,
        f.year_to as basis_year_to
    from numbered as d
    inner join {{ fits }} as f on d.fold = f.fold and d.state = f.area and d.sex = f.sex
    where f.response = 'e0' and d.q0 is not null and (f.is_srs or not d.needs_srs)
    order by d.id, years_away, f.n desc, f.source
),

as_printed as (
    select
        d.id,
        'printed' as method,
        {{ sarma_e0('p', 'd.q0') }} as e0,
        {{ sarma_gradient('p', 'd.q0') }} as gradient,
        d.q0 < p.latest_q0 as extrapolated,
        'sarma2014' as basis_source,
        p.area as basis_area
    from numbered as d
    inner join {{ printed }} as p on d.state = p.area and d.sex = p.sex
    where p.response = 'e0' and d.q0 is not null
),

-- No district is dropped: one that cannot be estimated keeps a row that says why.
left_over as (
    select
        id,
        'anchored' as method,
        case
            when q0 is null then {{ caveat('no_estimate') }}
            when middle is null then {{ caveat('no_estimate_without_year') }}
            else {{ caveat('no_estimate_without_state') }}
        end as note
    from numbered
    where id not in (select id from anchored where method = 'anchored')
),

every_method as (
    select *, if(e0 between 10 and 100, e0, null) as possible_e0
    from (
        from anchored
        union all by name from fitted
        union all by name from as_printed
        union all by name from left_over
    )
)

{%- set estimates %}
select
    source, state, district, sex, residence, year_from, year_to, middle::double as year,
    method, method = 'anchored' as is_default, q0, q5,
    possible_e0 as e0, possible_e0 - margin as e0_lower, possible_e0 + margin as e0_upper,
    extrapolated, basis_source, basis_area,
    basis_year_from::integer as basis_year_from, basis_year_to::integer as basis_year_to,
    concat_ws(
        chr(10),
        caveat,
        {{ caveat_if('q5 < q0', 'q5_below_q0') }},
        {{ caveat_if(are_limits_apart('q0') ~ ' or ' ~ are_limits_apart('q5'), 'limits_exclude_rate') }},
        {{ caveat_if('is_at_odds', 'at_odds_with_parts') }},
        note,
        {{ caveat_if('gradient < 0', 'equation_turns') }},
        {{ caveat_if('e0 is distinct from possible_e0', 'no_estimate_possible') }}
    ) as caveat,
    population, basis_e0, benchmark_shift, {{ date_of('middle') }} as date
    {{- ', if(possible_e0 is null, null, se) as e0_se' if coded }}
from numbered
inner join every_method using (id)
{%- endset %}

{{ estimates if coded else worded(
    '(' ~ estimates ~ ')', 'source, state, district, sex, residence, year, method'
) }}
{% endmacro %}
