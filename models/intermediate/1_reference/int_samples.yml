models:
  - name: int_samples
    description: >-
      SRS's sample, as the simple random sample that would be as precise. One row per area,
      residence and year.
    columns:
      - name: people
        description: For death rates.
      - name: births
        description: For child mortality, at the birth rate of the nearest year that has one.
      - name: with_total
        description: The correlation of a residence's figure with that of town and country together.
      - name: with_india
        description: The correlation of a state's figure with India's.
