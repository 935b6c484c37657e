models:
  - name: int_own_relations
    description: >-
      What the user's own models made, which the next build drops before it makes them again. One
      row per model.
