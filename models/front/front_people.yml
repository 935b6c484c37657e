models:
  - name: front_people
    description: >-
      How many are alive and how many die, from 2011 to 2036. One row per state or union territory,
      sex, year and age group. No rows overlap, so any sum within a year is right, and India is the
      sum of them all. The totals are official, and the ages are modelled.
    config:
      alias: people
      tags: [branch_national]
      meta:
        key: [place, sex, year, age]
    data_tests: [has_unique_key]
    columns:
      - name: place
        data_type: varchar
        description: A state or union territory.
      - name: sex
        data_type: varchar
        description: "`male` or `female`."
      - name: year
        data_type: integer
        description: The calendar year.
      - name: age
        data_type: integer
        description: The start of the age group, as in `survival`. So 0 is infants alone.
      - name: age_group
        data_type: varchar
        description: Like `60-64`.
      - name: width
        data_type: integer
        description: The years in the group. Null for the last.
      - name: population
        data_type: double
        description: The people on 1 March.
      - name: deaths
        data_type: double
        description: >-
          Their deaths in a year, at its death rates. These ages are older than those of SRS's sample,
          so they give about a tenth more deaths than its crude death rate does.
      - name: warning
        data_type: varchar
        description: "{{ doc('front_warning') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('front_codes') }}"
