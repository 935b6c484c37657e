models:
  - name: target_accuracy
    description: >-
      Whether the chances in `targets` can be believed. Every target's goal is set for every year
      that a backtest forecast. One row per source and band of chance. The cases overlap, so they
      hold less than their number suggests.
    config:
      materialized: by_source
      meta:
        key: [source, band]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
      - name: band
        data_type: varchar
        description: >-
          `above 80%`, `20% to 80%` or `under 20%`.
      - name: cases
        data_type: integer
        description: The forecasts that gave a goal such a chance.
      - name: populations
        data_type: integer
        description: How many populations they are of.
      - name: mean_probability
        data_type: double
        description: The mean chance that they gave.
      - name: share_met
        data_type: double
        description: The share in which the goal was met.
