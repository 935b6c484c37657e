models:
  - name: int_period_boundaries
    description: >-
      The periods in which an area's territory was not today's. One row per source, area and
      period.
