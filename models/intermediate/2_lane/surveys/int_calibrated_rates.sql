with

surveys as (
    select
        *,
        count(*) over (partition by {{ table_key() }}) as age_groups
    from {{ ref('int_observed_tables') }}
    where basis is not null and too_thin is null
),

factors as (
    select * from {{ ref('int_calibration_factors') }}
    union all by name
    select
        * exclude (dimension, subgroup),
        subgroup as region
    from {{ ref('int_regional_factors') }}
),

-- A region's own factors come first. Then India's, since a state's are noisy, and of those the ones
-- for the same sex, then residence.
candidates as (
    select
        surveys.*,
        factors.factor,
        factors.standard,
        factors.region is not null or surveys.dimension = 'all' as has_own_factors,
        if(factors.region is null, 8, 0)
        + if(factors.area = 'India', 0, 4) + if(factors.sex = surveys.sex, 0, 2)
        + if(factors.residence = surveys.residence, 0, 1) as preference
    from surveys
    inner join factors using (source, age)
    where
        -- A state's records have years of their own, within those of the whole survey.
        if(
            surveys.basis = 'records' and factors.area != surveys.area,
            factors.year_from <= surveys.year_from and surveys.year_to <= factors.year_to,
            factors.year_from = surveys.year_from and surveys.year_to = factors.year_to
        )
        and factors.area in ('India', surveys.area)
        and factors.sex in ('total', surveys.sex)
        and factors.residence in ('total', surveys.residence)
        and (
            factors.region is null
            or surveys.dimension = 'region' and surveys.subgroup = factors.region
        )
        and surveys.width is not distinct from factors.width
),

complete as (
    select * from candidates
    qualify count(*) over (partition by {{ table_key() }}, preference) = age_groups
),

chosen as (
    select * from complete
    qualify preference = min(preference) over (partition by {{ table_key() }})
),

judged as (
    select
        *,
        {%- for age in [5, 10] %}
            {{ exact_sum('if(age < %d, width * rate, 0)' % age, 'over own') }}
            / nullif({{ exact_sum('if(age < %d, width * rate * factor, 0)' % age, 'over own') }}, 0)
                as times_srs_under_{{ age }},
        {%- endfor %}
        greatest(times_srs_under_5, times_srs_under_10) > 1.25
        or least(times_srs_under_5, times_srs_under_10) < 0.8 as is_far
    from chosen
    window own as (partition by {{ table_key() }})
),

calibrated as (
    select
        source || '_calibrated' as source,
        source as calibrated_from,
        area,
        sex,
        residence,
        dimension,
        subgroup,
        year_from,
        year_to,
        age,
        width,
        rate * factor as mx,
        -- The limits still rest on the deaths that the survey found.
        deaths,
        deaths_variance,
        exposure / factor as exposure,
        basis,
        concat_ws(chr(10), caveat, {{ caveat_if(
            'is_far and not has_own_factors', 'child_mortality_off_in_group'
        ) }}) as caveat,
        {{ caveat_if(
            'is_far', 'child_mortality_off',
            figure('times_srs_under_5'), figure('times_srs_under_10')
        ) }} as uncalibrated_caveat,
        concat_ws(' ', aggregation, 'Calibrated to ' || standard || '.') as aggregation
    from judged
)

-- A user's own import keeps its name.
select calibrated.*
from calibrated
anti join {{ ref('stg_imports__files') }} using (source)
