models:
  - name: int_modelled_e0
    description: The modelled e0 of each state that has no official one, and what to know of it.
