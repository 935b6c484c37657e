models:
  - name: stg_nfhs__child_mortality
    description: >-
      The child mortality of NFHS's fact sheets, per birth. One row per population, survey and item.
