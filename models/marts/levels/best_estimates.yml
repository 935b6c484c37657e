models:
  - name: best_estimates
    description: >-
      The one figure to quote. One row per area, sex, residence and middle year. An official figure
      comes first, then one computed from five years of SRS's rates, then a modelled one. A user's
      other data never enter.
    config:
      tags: [branch_national]
      meta:
        key: [area, sex, residence, year]
    data_tests: [has_unique_key]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null}]
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
        constraints: [{type: not_null}]
      - name: year
        data_type: double
        description: Middle of the period.
        constraints: [{type: not_null}]
      - name: year_from
        data_type: integer
        description: "{{ doc('year_from') }}"
        constraints: [{type: not_null}]
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
        constraints: [{type: not_null}]
      - name: e0
        data_type: double
        description: Life expectancy at birth, in years.
        constraints: [{type: not_null}]
      - name: e0_lower
        data_type: double
        description: >-
          Lower 95% limit. SRS publishes none, so the limits are ours: of chance in its sample, or
          of the model. They do not cover the deaths that SRS misses.
      - name: e0_upper
        data_type: double
        description: Upper 95% limit.
      - name: e60
        data_type: double
        description: >-
          Life expectancy at age 60, in years. Null without an official figure or a life table.
      - name: q0
        data_type: double
        description: Probability of dying before age 1, per birth. Null without a life table.
      - name: q5
        data_type: double
        description: Probability of dying before age 5, per birth.
      - name: basis
        data_type: varchar
        description: >-
          `official` as SRS published it, `computed` by us from SRS's death rates or its two
          sexes, or `modelled` from child mortality and the crude death rate.
        constraints: [{type: not_null}]
      - name: source
        data_type: varchar
        description: Where e0 comes from. See `marts.sources`.
        constraints: [{type: not_null}]
      - name: table_source
        data_type: varchar
        description: >-
          The source in `marts.life_tables` that q0 and q5 come from, or `best_estimates` for
          a table that is made for this figure. `marts.best_life_tables` has both kinds.
      - name: is_latest
        data_type: boolean
        description: Whether this is the population's latest row.
        constraints: [{type: not_null}]
      - name: caveat
        data_type: varchar
        description: What to know before quoting the row.
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null}]
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
      - name: e0_se
        data_type: double
        description: The standard error of e0.
      - name: e60_basis
        data_type: varchar
        description: The basis of e60. One from a table that we scaled is `computed`.
      - name: e60_lower
        data_type: double
        description: Lower 95% limit of e60.
      - name: e60_upper
        data_type: double
        description: Upper 95% limit of e60.
      - name: q0_lower
        data_type: double
        description: Lower 95% limit of q0.
      - name: q0_upper
        data_type: double
        description: Upper 95% limit of q0.
      - name: q5_lower
        data_type: double
        description: Lower 95% limit of q5.
      - name: q5_upper
        data_type: double
        description: Upper 95% limit of q5.
