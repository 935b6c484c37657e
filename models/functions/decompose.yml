models:
  - name: decompose
    description: >-
      The table function decompose(first_table, second_table, method := 'greville'). It takes the
      names of two tables, views or CTEs, each one table as life_table() takes it, and splits the
      second's e0 less the first's by age. See docs/trends.md.
