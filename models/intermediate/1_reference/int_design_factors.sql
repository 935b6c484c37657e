with

printed as (
    select
        limits.area,
        limits.year,
        limits.measure,
        limits.residence,
        (limits.upper_95 - limits.lower_95) / 1000 / (2 * {{ z95() }}) as se,
        if(limits.measure = 'death_rate', rates.crude_death_rate, rates.imr) as rate,
        1000 * sizes.sample_population_000
        * if(limits.measure = 'death_rate', 1, rates.crude_birth_rate) as at_risk
    from {{ ref('srs_confidence_limits') }} as limits
    inner join {{ ref('srs_sample_sizes') }} as sizes using (area, year, residence)
    inner join {{ ref('int_vital_rates') }} as rates using (area, residence)
    where
        rates.source in {{ bundled_with_role('vital_rates') }} and rates.sex = 'total'
        and rates.year_from = limits.year and rates.year_to = limits.year
        -- India's sample is not in proportion to its states, which int_samples allows for.
        and limits.area != 'India'
)

select
    residence,
    median(se / sqrt(rate / at_risk)) filter (where measure = 'death_rate') as for_deaths,
    median(se / sqrt(rate / at_risk)) filter (where measure = 'infant_mortality') as for_infants
from printed
group by residence
