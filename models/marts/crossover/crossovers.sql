{{ worded(
    ref('int_crossovers'), table_key() ~ ', pivot_age',
    without='gap_se, infant_years, region_caveat, is_in_steady_series'
) }}
