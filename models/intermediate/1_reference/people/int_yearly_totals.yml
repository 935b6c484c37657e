models:
  - name: int_yearly_totals
    description: >-
      Each state's official population, and what is known of its births. One row per area and year.
