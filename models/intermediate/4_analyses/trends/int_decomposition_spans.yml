models:
  - name: int_decomposition_spans
    description: >-
      The pairs of tables to decompose: each whole series, each trend segment, and the chosen
      years. One row per pair_id.
