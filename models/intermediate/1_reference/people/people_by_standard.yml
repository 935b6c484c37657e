models:
  - name: people_by_standard
    description: >-
      The projection on the bundled rates alone, for what the outlook itself rests on. One row per
      area, sex, year and age group.
