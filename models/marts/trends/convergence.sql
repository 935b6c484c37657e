{{ worded(
    ref('int_convergence'), 'source, sex, residence, dimension, subgroup, start_year, end_year'
) }}
