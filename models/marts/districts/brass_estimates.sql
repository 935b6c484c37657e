{{ worded(
    ref('int_brass_estimates'),
    'source, state, district, sex, residence, year_from, family, mothers_age'
) }}
