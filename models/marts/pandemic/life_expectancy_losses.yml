models:
  - name: life_expectancy_losses
    description: >-
      e0 in each shock year against the trend of the five years before, split by age, for every
      population with annual tables. One row per population, year and age. contribution sums to
      e0_loss, and the other figures repeat at every age: take `age = 0` for one row each.
    config:
      tags: [branch_pandemic]
      materialized: by_source
      meta:
        key: [source, area, sex, residence, dimension, subgroup, year_from, year_to, age]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: dimension
        data_type: varchar
        description: "{{ doc('dimension') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: subgroup
        data_type: varchar
        description: "{{ doc('subgroup') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year_from
        data_type: integer
        description: "{{ doc('year_from') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year
        data_type: double
        description: "{{ doc('year') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: width
        data_type: integer
        description: "{{ doc('width') }}"
      - name: contribution
        data_type: double
        description: Years of the loss that are due to this age group, by Arriaga's method.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: e0
        data_type: double
        description: Life expectancy at birth in the shock year.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: expected_e0
        data_type: double
        description: What the trend gives for that year.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: e0_loss
        data_type: double
        description: expected_e0 less e0. Above zero is a loss.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: e0_loss_lower
        data_type: double
        description: Lower 95% limit of the loss.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: e0_loss_upper
        data_type: double
        description: Upper 95% limit of the loss.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: reading
        data_type: varchar
        description: >-
          `loss`, `gain`, or `within the noise` where the limits include zero.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: baseline_to
        data_type: integer
        description: The last of the five years that the trend is fitted to.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
