{#- The briefs' paragraphs on ageing, avoidable deaths and other countries. `coded` has the caveats. -#}
{% macro people_paragraphs(estimates, outlook, coded, countries) %}
with

latest as (
    select *, place as area from {{ estimates }}
    where is_latest and sex = 'total' and residence = 'total' and kind != 'district'
),

caveats as (
    select area, measure, arg_max(caveat, year_to) as caveat from {{ coded }}
    where sex = 'total' and residence = 'total' and (measure = 'share_60_plus' or not is_forecast)
    group by all
),

ageing as (
    select
        area,
        arg_max(year, year) as last_year,
        arg_max(outlook.value, year) filter (where outlook.measure = 'people_60_plus') as older,
        arg_max(outlook.value, year) filter (where outlook.measure = 'share_60_plus') as share
    from (select *, place as area from {{ outlook }}) as outlook
    where sex = 'total' and measure like '%60_plus'
    group by area
),

world as (
    select latest.place, latest.period, latest.value, latest.source, listed.kind
    from latest
    inner join (select distinct {{ un_place() }} as place, kind from {{ countries }}) as listed using (place)
),

-- On the UN's scale, a state is as far from India as it is on SRS's.
likes as (
    select
        own.area,
        own.value - india.value + un.value as value,
        un.value as un_india,
        un.period,
        un.source
    from latest as own
    inner join {{ estimates }} as india using (sex, residence, measure, period)
    cross join world as un
    where own.measure = 'e0' and own.kind != 'country' and india.place = 'India' and un.kind = 'india'
),

paragraphs as (
    select
        area,
        'people' as subject,
        printf(
            'In %s, %.0f in 100 of its people were 60 or older. By %d that will be about %.0f in 100, or %s people.',
            period, value, last_year, share, {{ said_roughly('older') }}
        ) as text,
        basis,
        source as credit,
        caveat
    from latest
    inner join ageing using (area)
    inner join caveats using (area, measure)
    where measure = 'share_60_plus'

    union all by name

    select
        area,
        'avoidable' as subject,
        'With the death rates of the three longest-lived states in ' || period || ', it would ' || if(
            value_lower > 0,
            'have had about ' || {{ said_roughly('value') }} || ' fewer deaths a year (95% limits '
            || {{ said_roughly('value_lower') }} || ' to ' || {{ said_roughly('value_upper') }} || ').',
            'not clearly have had fewer deaths.'
        ) as text,
        basis,
        source as credit,
        caveat
    from latest
    inner join caveats using (area, measure)
    where measure = 'avoidable_deaths'

    union all by name

    select
        area,
        'world' as subject,
        'The United Nations puts India''s life expectancy in ' || likes.period || ' at ' || {{ said('un_india') }}
        || ' years, which is above the official figure. ' || if(
            area = 'India',
            'It gives ' || string_agg(world.place || ' ' || {{ said('world.value') }}, ', ' order by -world.value)
                filter (where world.kind = 'neighbour') || '.',
            'On that scale ' || area || ' would have about ' || {{ said('likes.value', 0) }} || ', nearest to '
            || array_to_string(list(world.place order by abs(world.value - likes.value), world.place)[:2], ' and ') || '.'
        ) as text,
        'modelled' as basis,
        likes.source as credit
    from likes
    inner join world on world.kind in ('neighbour', 'country')
    group by area, likes.period, likes.value, un_india, likes.source
)

select * from ({{ worded('paragraphs', 'area') }})

{% endmacro %}
