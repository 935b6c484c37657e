models:
  - name: int_placed_records
    description: Each record with its segment and replicate. One row per resident, death or birth.
