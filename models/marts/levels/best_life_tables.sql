{{ worded(
    ref('int_best_life_tables'), 'area, sex, residence, year, age',
    without='source, dimension, subgroup'
) }}
