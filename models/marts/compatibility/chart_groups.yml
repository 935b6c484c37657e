models:
  - name: chart_groups
    description: >-
      Life expectancy in India by caste, religion and region, from NFHS-4 calibrated to SRS 2011-15.
      One row per group. The dimensions overlap, so never average the rows.
    config:
      meta:
        key: [dimension, subgroup]
    columns:
      - name: dimension
        data_type: varchar
        description: "{{ doc('dimension') }}"
        constraints: [{type: not_null}]
      - name: subgroup
        data_type: varchar
        description: "{{ doc('subgroup') }}"
        constraints: [{type: not_null}]
      - name: label
        data_type: varchar
        description: Both together, since castes and religions each have Others.
        constraints: [{type: not_null}]
      - name: e0
        data_type: double
        description: Life expectancy at birth.
        constraints: [{type: not_null}]
      - name: e0_male
        data_type: double
        description: Of males.
      - name: e0_female
        data_type: double
        description: Of females.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
