models:
  - name: int_observed_tables
    description: >-
      The sources' own tables that pass the gate, and their sums. One row per population, period and
      age. rate is the death rate, whatever form the input had.
