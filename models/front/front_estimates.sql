-- noqa: disable=AM07,RF03
{%- set people = 'sex, residence, year_from, year_to' %}

with

best as (select * from {{ ref('int_best_estimates') }}),

figures as (
    {%- for measure in ['e0', 'e60'] %}
        select
            area as place,
            {{ people }},
            '{{ measure }}' as measure,
            {{ measure }} as value,
            {{ measure }}_se as se,
            {{ measure }}_lower as value_lower,
            {{ measure }}_upper as value_upper,
            {{ 'e60_basis as ' if measure == 'e60' }}basis,
            {{ 'e60_source as ' if measure == 'e60' }}source,
            best.basis = 'modelled' as is_small_state,
            {{ codes_of('caveat') }} as codes
        from best
        {%- if measure == 'e60' %}
            -- For one sex or residence of a small state it is mostly noise.
            where e60 is not null and (not is_small_state or sex = residence)
        {%- endif %}

        union all by name
    {%- endfor %}

    select
        area as place,
        {{ people }},
        measure,
        1000 * q as value,
        1000 * q_se as se,
        1000 * q_lower as value_lower,
        1000 * q_upper as value_upper,
        basis,
        source,
        is_small_state,
        {{ codes_of('caveat') }} as codes
    from {{ ref('int_child_rates') }}

    union all by name

    select
        * exclude (area, caveat, is_forecast),
        area as place,
        basis = 'modelled' as is_small_state,
        {{ codes_of('caveat') }} as codes
    from {{ ref('int_people_measures') }}
    where not is_forecast

    union all by name

    select
        {{ un_place() }} as place,
        sex,
        'total' as residence,
        year as year_from,
        year as year_to,
        'e0' as measure,
        e0 as value,
        'modelled' as basis,
        {{ bundled("'un_wpp_2024'") }} as source,
        {{ caveat('un_estimate') }} as codes
    from {{ ref('un_life_expectancy') }}

    union all by name

    select
        {{ district_place() }} as place,
        sex,
        'total' as residence,
        year_from,
        year_to,
        'e0' as measure,
        published.e0 as value,
        estimated.e0_se as se,
        published.e0_lower as value_lower,
        published.e0_upper as value_upper,
        'modelled' as basis,
        published.source,
        published.caveat_codes as codes
    from {{ ref('best_district_estimates') }} as published
    inner join {{ ref('int_best_district_estimates') }} as estimated
        using (state, district, sex, year_from, year_to)
),

placed as (
    select
        figures.* replace (  -- noqa: RF02
            concat_ws(
                ',', figures.codes, if(figures.basis != 'modelled', 'sampling_limits', null)
            ) as codes
        ),
        places.kind,
        {{ period_label() }} as period,
        {{ is_latest('place, sex, residence, measure') }} as is_latest,
        figures.value * (2 * cast(measures.is_higher_better as integer) - 1) as merit,
        figures.se ** 2 + if(figures.basis = 'official', measures.rounded_to ** 2 / 12, 0)
            as variance
    from figures
    inner join {{ ref('front_places') }} as places using (place)
    inner join {{ ref('measure_list') }} as measures using (measure)
),

-- A period that only a few states have yet would make one of those few the best.
rivals as (
    select * from placed
    where kind = 'state' and not is_small_state and merit is not null
    qualify count(*) over (partition by measure, sex, residence, year_to) >= 10
),

ranks as (
    select
        own.place,
        measure,
        sex,
        residence,
        own.year_from,
        year_to,
        {%- set margin = z95() ~ ' * sqrt(own.variance + other.variance)' %}
        cast(1 + count_if(other.merit > own.merit + 1e-9) as integer) as rank,
        cast(1 + count_if(other.merit > own.merit + {{ margin }}) as integer) as rank_best,
        cast(count_if(other.merit >= own.merit - {{ margin }}) as integer) as rank_worst
    from rivals as own
    inner join rivals as other using (measure, sex, residence, year_to)
    group by all
),

ranked as (
    select * from placed  -- noqa: RF02
    left join ranks using (place, measure, {{ people }})
)

{{ front_rows(
    'ranked', "measure, kind in ('district', 'country'), place, sex, residence, year_to, year_from"
) }}
