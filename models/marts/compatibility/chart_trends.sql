with

best as (select * from {{ ref('best_estimates') }}),

parts as (
    select
        area,
        year,
        max(e0) filter (where sex = 'male' and residence = 'total') as e0_male,
        max(e0) filter (where sex = 'female' and residence = 'total') as e0_female,
        max(e0) filter (where sex = 'total' and residence = 'rural') as e0_rural,
        max(e0) filter (where sex = 'total' and residence = 'urban') as e0_urban
    from best
    group by area, year
)

select
    best.area,
    best.year,
    best.date,
    concat_ws('-', best.year_from, nullif(best.year_to, best.year_from)) as period,
    best.e0,
    best.e0_lower,
    best.e0_upper,
    parts.e0_male,
    parts.e0_female,
    parts.e0_rural,
    parts.e0_urban,
    best.basis,
    best.is_latest,
    best.caveat,
    best.caveat_codes,
    best.caveat_warnings
from best
inner join parts on best.area = parts.area and best.year = parts.year
where best.sex = 'total' and best.residence = 'total'
order by best.area, best.year
