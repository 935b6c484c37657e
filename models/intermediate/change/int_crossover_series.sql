select
    crossovers.* exclude (caveat),  -- noqa: RF02
    periods.caveat,
    periods.infant_years,
    periods.region_caveat
from {{ ref('crossovers') }} as crossovers
inner join {{ ref('int_periods') }} as periods using ({{ table_key() }})
where periods.is_in_steady_series
