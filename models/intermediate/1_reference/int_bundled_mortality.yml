models:
  - name: int_bundled_mortality
    description: >-
      The bundled mortality by age in one shape, not yet checked. One row per table and age.
