models:
  - name: int_district_names
    description: >-
      Each name of a district that a source has, and the one district that it means. One row per
      source, state and name.
    config:
      materialized: by_source
