models:
  - name: int_modelled_e0
    description: >-
      The modelled e0 of each state that has no official one, with its child mortality and what to
      know of it. One row per state, for all persons, each sex, and town and country where they can
      be told apart.
