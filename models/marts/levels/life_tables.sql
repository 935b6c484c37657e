{{ finished_life_tables(
    ref('int_life_table_inputs'), ref('int_computed_life_tables'),
    clusters=ref('int_cluster_limits'), boundaries=ref('int_period_boundaries')
) }}
