with

fits as (
    select
        *,
        (
            log_death_ratio not between
            min(log_death_ratio) filter (where official_e0 is not null) over alike
            and max(log_death_ratio) filter (where official_e0 is not null) over alike
        )
        or srs_imr < min(srs_imr) filter (where official_e0 is not null) over alike
            as is_extrapolated,
        max(srs_imr) filter (where sex = residence) over (partition by area) as state_imr,
        -- A town or country of fewer people has too few deaths in SRS's sample.
        min(people) filter (where residence != 'total') over (partition by area) >= 100000
        and ages_of is null as has_two_halves
    from {{ ref('small_state_fits') }}
    window alike as (partition by sex, residence)
),

-- Town and country are given only while the large states' are predicted as well as their sexes are.
residence_test as (
    select
        avg(abs(e0 - official_e0)) <= 1.2
        and avg(cast(official_e0 between e0_lower and e0_upper as integer)) >= 0.85 as is_passed
    from fits
    where residence != 'total' and official_e0 is not null
),

registers as (
    select
        fits.area,
        sum(registers.registered_deaths)
        / sum(registers.expected_deaths order by registers.year) as completeness
    from fits
    inner join {{ ref('int_death_registration') }} as registers
        on fits.area = registers.area and registers.year between fits.year_from and fits.year_to
    where fits.sex = fits.residence and registers.completeness is not null
    group by fits.area
),

modelled as (
    select
        fits.*,
        registers.completeness,
        -- Far above SRS, a register is counting its neighbours' deaths.
        if(registers.completeness between 0.9 and 1.5, fits.e0, null)
        + fits.adult_slope * ln(registers.completeness) as register_e0,
        -- One half's sample may have had no infant death.
        greatest(fits.srs_imr, fits.state_imr / 3) as infants
    from fits
    cross join residence_test
    left join registers using (area)
    where
        fits.official_e0 is null and fits.e0 is not null
        and (fits.residence = 'total' or (fits.has_two_halves and residence_test.is_passed))
)

select
    {{ bundled("'small_state_model'") }} as source,
    area,
    sex,
    residence,
    cast(year_from as integer) as year_from,
    cast(year_to as integer) as year_to,
    e0,
    e0_lower,
    e0_upper,
    e0_se,
    completeness,
    register_e0,
    -- The sexes' infant mortality adds up to the state's.
    infants * if(
        sex = 'total',
        1,
        state_imr / sum(infants * {{ share_of_births('sex') }})
        filter (where sex != 'total') over (partition by area)
    ) as modelled_q0,
    nfhs_u5mr / nullif(nfhs_imr, 0) as q5_over_q0,
    concat_ws(
        chr(10),
        {{ caveat('modelled') }},
        {{ caveat_if(
            'max(register_e0 < e0_lower) over (partition by area)', 'register_has_more',
            figure('100 * completeness', 0), figure('max(register_e0) over (partition by area)')
        ) }},
        {{ caveat_if(
            'nfhs_imr > 2.5 * state_imr', 'infants_far_below_nfhs',
            figure('1000 * state_imr', 0), figure('1000 * nfhs_imr', 0)
        ) }},
        {{ caveat('by_srs_infants', figure('e0_by_srs')) }},
        {{ caveat('by_nfhs_children', figure('e0_by_nfhs')) }},
        {{ caveat_if('nfhs_u5mr is null', 'no_nfhs_figure') }},
        {{ caveat('ages_of_parent', 'ages_of') }},
        {{ caveat_if('is_extrapolated', 'beyond_large_states') }}
    ) as caveat
from modelled
