with

life_tables as (
    select * from {{ ref('int_life_tables') }}
    union all by name
    select * from {{ in_batch(ref('int_best_life_tables')) }}
),

measures as ({{ crossover_measures('life_tables', table_key()) }}),

steps as (
    select
        *,
        first_value(ex) over by_age as e0,
        lead(ex) over by_age as next_ex
    from life_tables
    window by_age as (partition by {{ table_key() }} order by age)
),

-- Where ex comes back down to e0, by a straight line between ages. It is 0 if ex never rises.
returns as (
    select
        {{ table_key() }},
        max(age + width * (ex - e0) / (ex - next_ex)) as age_with_e0
    from steps
    where ex >= e0 and next_ex < e0
    group by {{ table_key() }}
)

select
    {{ table_key() }},
    periods.year,
    measures.pivot_age,
    measures.e0,
    measures.pivot_ex,
    measures.q,
    measures.years_below,
    measures.mean_age_at_death,
    measures.threshold,
    measures.gap,
    measures.crossed,
    returns.age_with_e0,
    {{ date_of('periods.year') }} as date,
    -- The gap is what is left of the pivot age, less the years that those who die before it lose.
    sqrt(
        (
            (measures.pivot_ex + measures.pivot_age - measures.mean_age_at_death)
            * {{ child_se('measures.q', 'periods.sample_births') }}
        ) ** 2 + (measures.q * periods.e0_se) ** 2
        -- Both life expectancies are printed to 0.1.
        + 2 * 0.1 ** 2 / 12
    ) as gap_se,
    measures.gap - {{ z95() }} * gap_se as gap_lower,
    measures.gap + {{ z95() }} * gap_se as gap_upper,
    periods.caveat,
    periods.infant_years,
    periods.region_caveat,
    periods.is_in_steady_series
from measures
inner join {{ ref('int_periods') }} as periods using ({{ table_key() }})
left join returns using ({{ table_key() }})
