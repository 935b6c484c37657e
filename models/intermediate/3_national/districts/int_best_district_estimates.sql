with

fit as (
    select * from {{ ref('district_schooling_fits') }}
    where left_out is null
),

slopes as (
    select * from {{ ref('district_slopes') }}
    where fold = 'all' and predictor = 'q5'
),

periods as (
    select
        *,
        max(q5) filter (where sex = 'total') over period as state_q5,
        max(e0) filter (where sex = 'female') over period
        - max(e0) filter (where sex = 'male') over period as sex_gap
    from {{ ref('int_best_estimates') }}
    where residence = 'total' and area != 'India'
    window period as (partition by area, year)
    qualify count(*) over period = 3 and state_q5 is not null
),

-- A district's gap between the sexes may differ from its state's as much as states' gaps differ.
gaps as (
    select var_samp(sex_gap order by area) as gap_variance
    from periods
    where is_bundled and basis = 'official' and sex = 'total'
    -- The last bundled period alone, which no import can change.
    group by year
    order by year desc
    limit 1
),

states as (
    select * from periods
    qualify year = max(year) over (partition by area)
),

-- What the survey found beyond what schooling explains.
surveyed as (
    select
        parents.lgd_code,
        avg(cases.mortality - fit.slope * cases.schooling order by parents.position) as unexplained,
        max(cases.year_to) as survey_year
    from {{ ref('int_district_parents') }} as parents
    inner join {{ ref('int_district_cases') }} as cases
        on cases.is_ahs and parents.state = cases.state and parents.ahs_district = cases.place
    cross join fit
    group by parents.lgd_code
),

-- In some states, such as Uttarakhand, districts differ much more than in the rest.
spreads as (
    select
        cases.state,
        sum((cases.mortality - fit.slope * cases.schooling) ** 2 order by cases.place)
        / (count(*) - 1) as state_variance
    from {{ ref('int_district_cases') }} as cases
    cross join fit
    where cases.is_ahs
    group by cases.state
),

evidence as (
    select
        lgd_code,
        districts.state,
        districts.district,
        districts.is_new,
        districts.census_weight,
        schooling.schooling,
        surveyed.unexplained,
        surveyed.survey_year,
        case
            when count(*) over (partition by districts.state) = 1 then 'whole state'
            when schooling.schooling is null then 'none'
            else concat_ws(
                ' and ',
                if(districts.is_new, 'parent''s ', '')
                || if(surveyed.unexplained is null, null, 'child mortality'),
                if(schooling.is_own, '', 'parent''s ') || 'schooling'
            )
        end as evidence,
        schooling.is_own
    from {{ ref('int_districts') }} as districts
    left join {{ ref('int_district_schooling') }} as schooling using (lgd_code)
    left join surveyed using (lgd_code)
),

children as (
    select
        evidence.*,
        states.* exclude (area),  -- noqa: RF02
        if(
            evidence.unexplained is null,
            0,
            fit.borne_out * fit.yearly_persistence ** (states.year - fit.borne_out_in)
        ) as fade,
        exp(fit.slope * evidence.schooling + fade * coalesce(evidence.unexplained, 0)) as ratio,
        case
            when evidence.is_own is not true
                then greatest(fit.whole_variance, spreads.state_variance)
            else
                greatest(fit.unexplained_variance, spreads.state_variance)
                * if(evidence.is_new, 1, 1 - fade * fade)
        end + power(fit.slope_error * coalesce(evidence.schooling, 0), 2) as child_variance
    from evidence
    inner join states on evidence.state = states.area
    left join spreads on evidence.state = spreads.state
    cross join fit
),

-- The districts' child mortality averages the state's, and so their e0 does too.
benchmarked as (
    select
        *,
        state_q5 * coalesce(
            ratio * sum(census_weight) over whole / sum(census_weight * ratio) over whole, 1
        ) as district_q5
    from children
    window whole as (
        partition by state, sex order by lgd_code
        rows between unbounded preceding and unbounded following
    )
),

estimated as (
    select
        own.*,
        own.district_q5 - own.state_q5 as difference,
        slopes.slope * difference as shift,
        coalesce(power(own.e0_se, 2), 0) as own_variance,
        -- A district's adults may differ as much as those of two states with one child mortality.
        own_variance + slopes.state_variance + if(own.sex = 'total', 0, gaps.gap_variance / 4)
        + power(slopes.slope_error * difference, 2) as adult_variance,
        power(slopes.slope * own.district_q5, 2) as years_per_log_squared
    from benchmarked as own
    cross join slopes
    cross join gaps
),

limited as (
    select
        estimated.*,
        sqrt(case
            -- The widest that any district would have, with nothing known of its children.
            when estimated.evidence = 'none'
                then max(
                    estimated.adult_variance + estimated.years_per_log_squared
                    * greatest(fit.whole_variance, estimated.child_variance)
                ) over (partition by estimated.sex)
            when estimated.evidence = 'whole state' then estimated.own_variance
            else
                estimated.adult_variance
                + estimated.years_per_log_squared * estimated.child_variance
        end) as se
    from estimated
    cross join fit
)

select
    lgd_code,
    sex,
    state,
    district,
    year_from,
    year_to,
    year,
    e0 + shift as e0,
    e0 + shift - {{ z95() }} * se as e0_lower,
    e0 + shift + {{ z95() }} * se as e0_upper,
    se as e0_se,
    evidence,
    e0 as state_e0,
    basis as state_basis,
    source as state_source,
    concat_ws(
        chr(10),
        {{ caveat_if("evidence != 'whole state'", 'district_modelled') }},
        {{ caveat_if("evidence = 'none'", 'district_unknown') }},
        {{ caveat_if("is_new and evidence != 'none'", 'district_is_new') }},
        {{ caveat('survey_faded', 'survey_year', figure('100 * fade', 0)) }},
        if(basis = 'modelled' and evidence != 'whole state', {{ inherited('caveat') }}, caveat)
    ) as caveat
from limited
