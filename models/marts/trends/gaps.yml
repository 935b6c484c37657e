models:
  - name: gaps
    description: >-
      The gaps in e0 between women and men, and between town and country, by age. One row per
      population, period, comparison, method and age. The population is the female or the urban
      one. contribution sums to e0_gap.
    config:
      materialized: by_source
      meta:
        key:
          [source, area, sex, residence, dimension, subgroup, year_from, year_to, comparison, method, age]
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
      - name: comparison
        data_type: varchar
        description: "`female - male` or `urban - rural`."
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: method
        data_type: varchar
        description: "{{ doc('decomposition_method') }}"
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
        description: Years of the gap in e0 that are due to this age group.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: ex_gap
        data_type: double
        description: The gap in life expectancy at this age.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: e0_gap
        data_type: double
        description: The gap in life expectancy at birth.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: caveat
        data_type: varchar
        description: The caveats of the two figures that are compared.
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
      - name: e0_gap_lower
        data_type: double
        description: Lower 95% limit of e0_gap, for the best estimates and for tables from counts.
      - name: e0_gap_upper
        data_type: double
        description: Its upper 95% limit.
