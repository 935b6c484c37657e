-- noqa: disable=AM07
with

area_names as (select * from {{ ref('int_area_names') }}),

printed as (
    select
        indicators.* exclude (area),  -- noqa: RF02
        area_names.area,
        'total' as residence,
        indicators.q_per_1000 / 1000 as q
    from {{ ref('dubey2015_indicators') }} as indicators
    inner join area_names on {{ name_key('indicators.area') }} = area_names.name_key
),

-- The paper's rates are not available, but for 2009 it prints q0, q5 and e5: a table in itself.
in_2009 as (
    select
        dense_rank() over (order by area, sex) as table_id,
        sex,
        {{ people_label() }} as label,
        at_5.e0,
        at_5.pivot_ex as e5,
        at_1.q as q0,
        at_5.q as q5,
        at_1.threshold_per_1000 as threshold_1,
        at_5.threshold_per_1000 as threshold_5
    from printed as at_5
    inner join printed as at_1 using (area, sex, residence, year)
    where at_5.paper_table = 2 and at_1.paper_table = 3
),

inputs as (
    select
        table_id,
        sex,
        'greville' as method_name,
        unnest([0, 1, 5]) as age,
        unnest([1, 1 - q0, 1 - q5]) as lx,
        {%- for column in ['mx', 'deaths', 'exposure', 'qx', 'person_years', 'ax'] %}
            cast(null as double) as {{ column }},
        {%- endfor %}
        e5 as ex
    from in_2009
),

computed as ({{ life_table_from('inputs', coded=true) }}),

measures as ({{ crossover_measures('computed', 'table_id', pivot_ages=[1, 5]) }}),

rebuilt as (
    select
        in_2009.*,
        at_5.e0 as computed_e0,
        1000 * at_1.threshold as computed_1,
        1000 * at_5.threshold as computed_5,
        (
            select 5000 / (in_2009.e5 + 5 - sum(computed.ax)) from computed
            where computed.table_id = in_2009.table_id and computed.age < 5
        ) as papers_rule
    from in_2009
    inner join measures as at_1 on in_2009.table_id = at_1.table_id and at_1.pivot_age = 1
    inner join measures as at_5 on in_2009.table_id = at_5.table_id and at_5.pivot_age = 5
),

-- Each figure, and each that it is computed from, is printed to one decimal.
thresholds as (
    select
        unnest([
            'Table 2, ' || label || ', e0',
            'Table 2, ' || label || ', threshold with 5a0 = 1a0 + 4a1',
            'Table 2, ' || label || ', threshold',
            'Table 3, ' || label || ', threshold'
        ]) as item,
        unnest([e0, threshold_5, threshold_5, threshold_1]) as printed,
        unnest([computed_e0, papers_rule, computed_5, computed_1]) as computed,
        0.15 as tolerance,
        false as needs_import
    from rebuilt
),

-- The two shares add up to 100, so the highest of one gives the lowest of the other.
shares as (
    select
        'Table ' || if(pivot_age = 1, 4, 5) || ', ' || sex || ', ' || start_year || '-' || end_year
        || ', highest share ' || own.component || ' the pivot' as item,
        own.highest_pct as printed,
        100 - other.lowest_pct as computed,
        0.11 as tolerance,
        false as needs_import,
        -- It holds the paper to itself, and tests nothing of ours.
        false as is_independent
    from {{ ref('dubey2015_shares') }} as own
    inner join {{ ref('dubey2015_shares') }} as other using (pivot_age, start_year, end_year, sex)
    where own.component != other.component
),

official_years as (
    select
        'Table ' || printed.paper_table || ', ' || {{ people_label() }} || ', year of crossover'
            as item,
        printed.year as printed,
        coalesce(official.crossover_year, official.first_crossed_year) as computed,
        1 as tolerance,
        true as needs_import,
        case
            when official.crossover_year is null
                then printf('The official tables had crossed by their first, %g.', computed)
            when official.crossover_year > official.first_crossed_year
                then printf(
                    'The official tables first cross in %g, and fall back. This is the year from '
                    || 'which they stay crossed.',
                    official.first_crossed_year
                )
        end as remark
    from printed
    inner join {{ ref('int_crossover_years') }} as official using (area, sex, residence, pivot_age)
    semi join {{ ref('int_official_sources') }} using (source)
    -- A year before the official series begins, by when that had crossed too, cannot be compared.
    where
        printed.crossed and official.dimension = 'all' and official.first_crossed_year is not null
        and (official.status != 'before the series began' or printed.year > official.first_year)
)

select * from thresholds
union all by name
select * from shares
union all by name
select * from official_years
