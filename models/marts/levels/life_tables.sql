{{ worded(ref('int_life_tables'), 'table_id, age', without='table_id, ex_se') }}
