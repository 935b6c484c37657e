{{ worded(ref('int_crossover_years'), population_key() ~ ', pivot_age') }}
