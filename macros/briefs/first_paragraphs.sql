{#- The briefs' paragraphs on where an area stands, how it has moved, and which ages cost it most.
    The figures are `estimates`, with their shared errors. Two differ only if clearly so.
    `best` and `child_rates` have their coded caveats. -#}
{% macro first_paragraphs(estimates, best, child_rates, state_gaps) %}
with

whole as (
    select * from {{ estimates }}
    where kind in ('india', 'state') and residence = 'total'
),

e0 as (
    select whole.* exclude (caveat_codes), best.year, best.caveat, best.infant_years,
        coalesce(best.major_boundary_note, '') as territory
    from whole
    inner join {{ best }} as best using (area, sex, residence, year_from, year_to)
    where measure = 'e0' and sex = 'total'
),

beside as (
    select
        area,
        period,
        max(value) filter (where measure = 'e60' and sex = 'total') as e60
    from whole
    group by area, period
),

periods as (
    select
        own.*,
        own.basis = 'modelled' as is_modelled,
        count(own.rank) over (partition by own.year_to) as states,
        india.value as india,
        {{ is_clearly_above('own', 'india') }} or {{ is_clearly_above('india', 'own') }} as is_apart
    from e0 as own
    left join e0 as india on india.area = 'India' and own.period = india.period
),

latest as (select * from periods inner join beside using (area, period) where is_latest),

stands as (
    select
        area,
        'level' as subject,
        concat_ws(
            ' ',
            'At the death rates of ' || period || ', a child born in ' || area || ' would live '
            || if(is_modelled, 'about ', '') || {{ said('value') }} || ' years'
            || coalesce({{ said_limits('value_lower', 'value_upper') }}, '') || '.',
            case
                when area = 'India' then null
                when is_modelled then 'India''s official figure is ' || {{ said('india') }} || '.'
                when is_apart
                    then 'That is ' || {{ said('abs(value - india)') }}
                    || if(value < india, ' years below', ' years above') || ' India.'
                else 'That is not clearly different from India''s ' || {{ said('india') }} || '.'
            end,
            printf('It is number %d of the %d large states', rank, states) || if(
                rank_best < rank_worst,
                printf(', and allowing for chance could be from %d to %d.', rank_best, rank_worst),
                '.'
            ),
            'Someone of 60 would live another ' || {{ said('e60') }} || '.'
        ) as text,
        basis,
        source as credit,
        caveat
    from latest
),

-- The figure nearest to twenty-five years before, of those for the area as it is today.
firsts as (
    select
        latest.*,
        earlier.value as first_e0,
        earlier.period as first_period,
        {{ is_clearly_above('latest', 'earlier') }} or {{ is_clearly_above('earlier', 'latest') }} as has_moved,
        concat_ws(
            chr(10),
            {{ infant_break(
                'earlier.year', 'coalesce(earlier.infant_years, 0)',
                'latest.year', 'coalesce(latest.infant_years, 0)'
            ) }},
            {{ caveat('shock_in_span', shock_years_in('latest.year_from', 'latest.year_to')) }}
        ) as coded,
        bool_or(earlier.territory != latest.territory) over (partition by latest.area) as was_divided
    from latest
    inner join e0 as earlier using (area)
    qualify row_number() over (
        partition by latest.area
        order by earlier.territory != latest.territory, abs(latest.year - 25 - earlier.year)
    ) = 1
),

moves as (
    select
        area,
        'trend' as subject,
        source as credit,
        if(first_period = period, null, basis) as basis,
        if(
            first_period = period,
            'There is a figure only for ' || period || ', so no change can be shown.',
            if(
                has_moved,
                printf('Life expectancy has %s by %.1f years', if(value < first_e0, 'fallen', 'risen'), abs(value - first_e0)),
                'Life expectancy has not clearly changed'
            ) || printf(', from %.1f in %s to %.1f in %s.', first_e0, first_period, value, period)
            || if(was_divided, ' Earlier figures are of the undivided state.', '')
        ) as text,
        if(first_period = period, null, coded) as caveat
    from firsts
),

sexes as (
    select
        women.area,
        'sexes' as subject,
        printf('In %s women would live %.1f years, and men %.1f', women.period, women.value, men.value) || if(
            {{ is_clearly_above('women', 'men') }} or {{ is_clearly_above('men', 'women') }},
            printf(': a gap of %.1f.', abs(round(women.value, 1) - round(men.value, 1))),
            ', which is no clear difference.'
        ) as text,
        women.basis,
        women.source as credit,
        best.caveat
    from whole as women
    inner join whole as men using (area, measure, period)
    inner join {{ best }} as best
        on (women.area, women.sex, women.residence, women.year_to) = (best.area, best.sex, best.residence, best.year_to)
    where measure = 'e0' and women.sex = 'female' and men.sex = 'male' and women.is_latest
),

infants as (
    select
        own.area,
        'ages' as subject,
        printf(
            'Of 1,000 newborns in %s, %.0f died in their first year, against %.0f in India in %s. ',
            own.period, own.value, india.value, india.period
        )
        || 'The survey gives no death rates by age for its adults.' as text,
        own.basis,
        own.source as credit,
        rates.caveat
    from whole as own
    inner join {{ child_rates }} as rates using (area, sex, residence, measure, year_from, year_to)
    inner join whole as india
        on india.area = 'India' and (own.sex, own.measure, own.year_to) = (india.sex, india.measure, india.year_to)
    where own.measure = 'infant_mortality' and own.is_latest and rates.is_small_state
),

coded as (from stands union all by name from moves union all by name from sexes union all by name from infants),

bands as (
    select
        gaps.area,
        gaps.period,
        other_area,
        e0_gap,
        {{ is_clearly_above('own', 'other') }} or {{ is_clearly_above('other', 'own') }} as is_apart,
        credit,
        {{ passed_caveat('gaps') }},
        case
            when age < 5 then 'under age 5'
            when age < 45 then 'at ages 5 to 44'
            when age < 70 then 'at 45 to 69'
            else 'from age 70'
        end as band,
        sum(contribution * sign(e0_gap) order by age) as years
    from {{ state_gaps }} as gaps
    inner join e0 as own using (area, sex, residence, period)
    inner join e0 as other on (gaps.other_area, gaps.period) = (other.area, other.period)
    group by all
)

select * from ({{ worded('coded', 'area') }})

union all by name

select
    area,
    'ages' as subject,
    'In ' || period || if(
        is_apart,
        if(
            e0_gap < 0,
            printf(' it was %.1f years behind %s, which had the highest figure.', -e0_gap, other_area),
            printf(' it had the highest figure of any large state, %.1f years ahead of %s.', e0_gap, other_area)
        ) || ' The largest parts of that gap were ' || array_to_string(
            list({{ said('years') }} || ' years ' || band order by -years)[:2], ' and '
        ) || '.',
        printf(' it was not clearly behind %s, which had the highest figure.', other_area)
    ) as text,
    'computed' as basis,
    credit,
    {{ passed_caveat() }}
from bands
group by area, period, other_area, e0_gap, is_apart, credit, {{ passed_caveat() }}

{% endmacro %}
