models:
  - name: results_gate
    description: >-
      What Great Expectations finds in the results. One row per check and withheld figure.
