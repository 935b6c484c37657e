-- noqa: disable=AM07

with

best as (
    select * from {{ ref('int_chart_levels') }}
    where is_best and residence = 'total'
),

latest as (
    select
        *,
        max(e0) filter (where sex = 'male') over by_area as men,
        max(e0) filter (where sex = 'female') over by_area as women,
        max(e0) filter (where area = 'India' and sex = 'total') over by_year as india,
        max(q0) filter (where area = 'India' and sex = 'total') over by_year as indias_q0
    from best
    window by_area as (partition by area, year), by_year as (partition by year)
    qualify sex = 'total' and year = max(year) over (partition by area, sex)
),

ranked as (
    select
        *,
        basis = 'modelled' as is_modelled,
        area != 'India' and not is_modelled as is_ranked,
        rank() over (partition by is_ranked order by -e0) as rank,
        count(*) over (partition by is_ranked) as states,
        round(e0 - india, 1) as ahead
    from latest
),

-- The figure nearest to twenty-five years before, of those for the area as it is today.
firsts as (
    select
        latest.*,
        earlier.e0 as first_e0,
        earlier.period as first_period,
        concat_ws(
            chr(10),
            {{ infant_break(
                'earlier.year', 'earlier.infant_years', 'latest.year', 'latest.infant_years'
            ) }},
            {{ caveat('shock_in_span', shock_years_in('latest.year_from', 'latest.year_to')) }}
        ) as coded,
        bool_or(earlier.major_territory != latest.major_territory)
            over (partition by latest.area) as was_divided
    from latest
    inner join best as earlier using (area, sex)
    qualify row_number() over (
        partition by latest.area
        order by
            earlier.major_territory != latest.major_territory, abs(latest.year - 25 - earlier.year)
    ) = 1
),

moves as (
    select
        area,
        credit,
        if(first_period = period, null, basis) as basis,
        if(
            first_period = period,
            'There is a figure for one period only, so no change can be shown.',
            printf(
                'It has %s by %.1f years, from %.1f in %s to %.1f in %s.',
                if(e0 < first_e0, 'fallen', 'risen'), abs(e0 - first_e0), first_e0, first_period,
                e0, period
            ) || if(was_divided, ' Earlier figures are of the undivided state.', '')
        ) as text,
        if(first_period = period, null, coded) as caveat
    from firsts
),

worded_moves as ({{ worded('moves', 'area') }}),

bands as (
    select
        area,
        other_area,
        e0_gap,
        credit,
        {{ passed_caveat() }},
        case
            when age < 5 then 'under age 5'
            when age < 45 then 'at ages 5 to 44'
            when age < 70 then 'at 45 to 69'
            else 'from age 70'
        end as band,
        sum(contribution * sign(e0_gap) order by age) as years
    from {{ ref('int_state_gaps') }}
    where sex = 'total' and residence = 'total'
    group by all
)

select
    area,
    1 as place,
    concat_ws(
        ' ',
        'At the death rates of ' || period || ', a child born in ' || area || ' would live '
        || if(is_modelled, 'about ', '') || {{ said('e0') }} || ' years'
        || coalesce({{ said_limits('e0_lower', 'e0_upper') }}, '') || '.',
        case
            when is_modelled then 'India''s official figure is ' || {{ said('india') }} || '.'
            when is_ranked
                then 'That is ' || if(
                    ahead = 0, 'the same as',
                    {{ said('abs(ahead)') }} || if(ahead < 0, ' years below', ' years above')
                ) || printf(' India, and number %d of the %d large states.', rank, states)
        end,
        'Women would live ' || {{ said('women') }} || ' years, and men '
        || {{ said('men') }} || '.',
        'Someone of 60 would live another ' || {{ said('e60') }} || '.'
    ) as text,
    basis,
    credit,
    {{ passed_caveat() }}
from ranked

union all by name

select
    *,
    2 as place
from worded_moves

union all by name

select
    area,
    3 as place,
    if(
        e0_gap < 0,
        printf('It is %.1f years behind %s, the longest-lived state.', -e0_gap, other_area),
        printf('It is the longest-lived state, %.1f years ahead of %s.', e0_gap, other_area)
    ) || ' Of that gap, ' || string_agg(
        {{ said('years') }} || ' years arise ' || band, ', ' order by -years
    ) || '.'
    || if(min(years) < -0.05, ' A minus means that those ages narrow the gap.', '') as text,
    'computed' as basis,
    credit,
    {{ passed_caveat() }}
from bands
group by area, other_area, e0_gap, credit, {{ passed_caveat() }}

union all by name

select
    area,
    3 as place,
    printf(
        'Of 1,000 newborns, %.0f die in their first year, against %.0f in India. ',
        1000 * q0, 1000 * indias_q0
    )
    || 'SRS gives no death rates by age for its adults, so their ages cannot be compared.' as text,
    basis,
    credit,
    {{ passed_caveat() }}
from ranked
where is_modelled
