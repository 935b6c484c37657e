models:
  - name: int_chaurasia2022_years_lost
    description: >-
      Chaurasia's Tables 2, 3, 4 and 6 beside ours. One row per printed figure, once HLD is
      imported.
