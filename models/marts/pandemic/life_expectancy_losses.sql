with

departures as (
    select * from {{ ref('int_departures') }}
    where
        measure = 'e0' and not is_trial and baseline is not null
        and figure_id not in {{ withheld_from('life_expectancy_losses') }}
),

-- A least-squares line's value in the shock year is a weighted sum of its points. So the same
-- weights, on each age's part of the gap to each of those years, split the loss exactly.
centred as (
    select
        points.figure_id,
        row_number() over (order by points.figure_id, points.year) as pair_id,
        departures.table_id as from_id,
        points.table_id as to_id,
        points.year - avg(points.year) over baseline as from_middle,
        points.target - avg(points.year) over baseline as ahead,
        count(*) over baseline as years
    from {{ ref('int_baseline_points') }} as points
    inner join departures on points.figure_id = departures.figure_id
    window baseline as (partition by points.figure_id)
),

pairs as (
    select
        *,
        1 / years
        + ahead * from_middle / sum(from_middle * from_middle) over (partition by figure_id)
            as weight
    from centred
),

gaps as ({{ arriaga(ref('int_steady_tables'), 'pairs') }}),

by_age as (
    select
        pairs.figure_id,
        gaps.age,
        gaps.width,
        sum(pairs.weight * gaps.contribution order by pair_id) as contribution
    from gaps
    inner join pairs using (pair_id)
    group by pairs.figure_id, gaps.age, gaps.width
),

tables as (
    select
        pairs.figure_id,
        figures.year,
        figures.caveat
    from pairs
    cross join unnest([pairs.from_id, pairs.to_id]) as used (table_id)
    inner join {{ ref('int_life_expectancy') }} as figures on used.table_id = figures.table_id
),

doubts as ({{ carried_caveats('tables', 'figure_id') }}),

finished as (
    select
        {{ population_key('departures') }},
        departures.year as year_from,
        departures.year as year_to,
        cast(departures.year as double) as year,
        by_age.age,
        by_age.width,
        by_age.contribution,
        -- The loss is measured on steady tables, but e0 is the one that every other mart has.
        births.ex as e0,
        births.ex + (departures.baseline - departures.value) as expected_e0,
        departures.baseline - departures.value as e0_loss,
        departures.baseline_low - departures.value as e0_loss_lower,
        departures.baseline_high - departures.value as e0_loss_upper,
        case
            when departures.is_within_noise then 'within the noise'
            when e0_loss > 0 then 'loss'
            else 'gain'
        end as reading,
        departures.origin as baseline_to,
        concat_ws(
            chr(10),
            coalesce(departures.region_caveat, {{ caveat('summed', 'made_of.aggregation') }}),
            departures.disagreement,
            case reading
                when 'within the noise' then {{ caveat('within_noise') }}
                when 'gain' then {{ caveat('gain_in_shock') }}
            end,
            {{ caveat_if('departures.is_steadied', 'steady_infant_mortality') }},
            {{ caveat('age_parts_noisy') }},
            doubts.caveat
        ) as caveat,
        {{ date_of('departures.year') }} as date
    from departures
    inner join by_age on departures.figure_id = by_age.figure_id
    inner join {{ ref('int_computed_life_tables') }} as births
        on departures.table_id = births.table_id and births.age = 0
    inner join {{ ref('int_life_table_inputs') }} as made_of
        on departures.table_id = made_of.table_id and by_age.age = made_of.age
    left join doubts on departures.figure_id = doubts.figure_id
)

{{ worded('finished', table_key() ~ ', age') }}
