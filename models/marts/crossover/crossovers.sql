{{ worded(
    ref('int_crossovers'), table_key() ~ ', pivot_age',
    without='infant_years, region_caveat, is_in_steady_series'
) }}
