models:
  - name: stg_crs__registration
    description: >-
      Registered deaths, and the official level of registration per 1. One row per area, sex, year
      and item.
