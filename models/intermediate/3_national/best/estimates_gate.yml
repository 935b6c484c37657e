models:
  - name: estimates_gate
    description: What the checks of the best estimates found. One row per check and figure.
