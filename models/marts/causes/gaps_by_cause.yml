models:
  - name: gaps_by_cause
    description: >-
      The gaps of `marts.gaps` by Arriaga's method, split by cause where both sides have causes. One
      row per source of causes, population, period, comparison, age and cause. The population is the
      first named in the comparison.
    config:
      materialized: by_source
      tags: [branch_causes]
      meta:
        source_column: cause_source
        key: [cause_source, area, sex, residence, dimension, subgroup, year_from, year_to, comparison, age, cause]
    data_tests: [has_unique_key]
    columns:
      - name: cause_source
        data_type: varchar
        description: "{{ doc('cause_source') }}"
      - name: source
        data_type: varchar
        description: The source of the two life tables.
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: residence
        data_type: varchar
        description: "{{ doc('residence') }}"
      - name: dimension
        data_type: varchar
        description: "{{ doc('dimension') }}"
      - name: subgroup
        data_type: varchar
        description: "{{ doc('subgroup') }}"
      - name: year_from
        data_type: integer
        description: "{{ doc('year_from') }}"
      - name: year_to
        data_type: integer
        description: "{{ doc('year_to') }}"
      - name: table_from
        data_type: integer
        description: The first year of the life tables.
      - name: table_to
        data_type: integer
        description: Their last year.
      - name: comparison
        data_type: varchar
        description: >-
          `female - male` or `urban - rural`.
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
      - name: width
        data_type: integer
        description: "{{ doc('width') }}"
      - name: cause
        data_type: varchar
        description: The cause. One that only one side lists may be in `Other causes`.
      - name: part_of
        data_type: varchar
        description: "{{ doc('part_of') }}"
      - name: contribution
        data_type: double
        description: The years of the gap that come from this cause at this age.
      - name: e0_gap
        data_type: double
        description: The whole gap in life expectancy at birth.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
