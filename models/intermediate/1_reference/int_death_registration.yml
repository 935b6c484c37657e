models:
  - name: int_death_registration
    description: marts.death_registration, with its caveats still coded.
