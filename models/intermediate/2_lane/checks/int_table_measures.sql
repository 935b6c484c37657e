with

mortality as (
    select * from {{ ref('int_mortality') }}
    where is_imported and purpose != 'model' and basis is distinct from 'records'
),

trial as (select * from {{ ref('int_trial_life_tables') }}),

rates as (
    select
        mortality.*,
        trial.mx as trial_mx,
        trial.ex as trial_ex,
        trial.width is null as is_open,
        abs(mortality.ex - trial.ex) as ex_gap
    from mortality
    inner join trial on mortality.table_id = trial.table_id and mortality.age = trial.age
),

tables as (
    select
        table_id,
        {{ table_key() }},
        position,
        file,
        version,
        is_superseded,
        basis,
        -- Not the open group: a copied table may still be printed with its own last ex.
        md5(string_agg(
            concat_ws(':', age, coalesce(deaths, mx, qx, lx), exposure), ' ' order by age
        ) filter (where width is not null)) as fingerprint,
        min_by(trial_ex, age) as e0,
        max(age) as open_age,
        max(trial_ex) filter (where is_open) as open_ex,
        -- Rounding alone moves ex at the oldest ages, where few are left.
        max(ex_gap) filter (where age <= 70) as ex_gap,
        max_by(age, ex_gap) filter (where age <= 70) as gap_age,
        max_by(ex, ex_gap) filter (where age <= 70) as published_ex,
        max_by(trial_ex, ex_gap) filter (where age <= 70) as computed_ex
    from rates
    group by table_id, {{ table_key() }}, position, file, version, is_superseded, basis
),

twins as (
    select * from tables
    -- Two groups in a survey can be the same people, as in a state that is all towns.
    where not is_superseded and basis is null
    qualify count(*) over (partition by source, fingerprint) > 1
),

-- An original resembles its own population's nearest other period, and a copy does not.
nearest_periods as (
    select
        twins.table_id,
        min_by(tables.table_id, (abs(tables.year_from - twins.year_from), tables.table_id))
            as nearest_id
    from twins
    inner join tables using ({{ population_key() }})
    where not tables.is_superseded and tables.fingerprint != twins.fingerprint
    group by twins.table_id
),

distances as (
    select
        nearest_periods.table_id,
        round(avg(ln({{ times_apart('own.trial_mx', 'nearest.trial_mx') }})), 9) as distance
    from nearest_periods
    inner join rates as own on nearest_periods.table_id = own.table_id
    inner join rates as nearest
        on nearest_periods.nearest_id = nearest.table_id and own.age = nearest.age
    group by nearest_periods.table_id
),

evidence as (
    select
        twins.*,
        distances.distance,
        -- Within one population, the nearest other period is no witness to which year is right.
        count(distances.distance) over same_values = count(*) over same_values
        and count(distinct concat_ws('|', {{ population_key('twins') }})) over same_values > 1
            as has_evidence
    from twins
    left join distances on twins.table_id = distances.table_id
    window same_values as (partition by twins.source, twins.fingerprint)
),

verdicts as (
    select
        table_id,
        has_evidence,
        first_value(table_id) over likeliest_first = table_id as is_original,
        first_value({{ table_label() }}) over likeliest_first as original
    from evidence
    window likeliest_first as (
        partition by source, fingerprint order by if(has_evidence, distance, 0), position
    )
)

select
    tables.* exclude (fingerprint, position),  -- noqa: RF02
    coalesce(tables.version, tables.file) as this_version,
    last_value(coalesce(tables.version, tables.file)) over (
        partition by {{ table_key('tables') }} order by tables.position
        rows between unbounded preceding and unbounded following
    ) as latest_version,
    -- Surveys have rules of their own. Past 70, few deaths can explain an odd open rate, and it
    -- adds little to e0.
    tables.basis is not null or (
        tables.e0 <= 100
        and (tables.open_age > 70 or tables.open_ex <= {{ highest_possible_ex('tables.open_age') }})
    ) as is_possible,
    verdicts.is_original is false as is_copy,
    verdicts.original as copy_of,
    coalesce(verdicts.is_original and not verdicts.has_evidence, false) as may_be_the_copy
from tables
left join verdicts on tables.table_id = verdicts.table_id
order by tables.table_id
