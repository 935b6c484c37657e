models:
  - name: causes_of_death
    description: >-
      What each cause takes from a life table. One row per source of causes, population, period and
      cause.
    config:
      materialized: by_source
      tags: [branch_causes]
      meta:
        source_column: cause_source
        key: [cause_source, area, sex, residence, dimension, subgroup, year_from, year_to, cause]
    data_tests: [has_unique_key]
    columns:
      - name: cause_source
        data_type: varchar
        description: "{{ doc('cause_source') }}"
      - name: source
        data_type: varchar
        description: >-
          The source of the life table that the shares were applied to. Null if there is none for
          these people.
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
      - name: year
        data_type: double
        description: "{{ doc('year') }}"
      - name: cause
        data_type: varchar
        description: The cause. `Other causes` is whatever the source's causes leave of all deaths.
      - name: part_of
        data_type: varchar
        description: "{{ doc('part_of') }}"
      - name: share
        data_type: double
        description: >-
          Its share of the life table's deaths, which is a newborn's chance of dying of it in the
          end.
      - name: years_lost
        data_type: double
        description: >-
          The years that it takes from a newborn before age 85. These add up, to 85 less the years
          lived before 85.
      - name: years_gained
        data_type: double
        description: >-
          How much longer a newborn would live without it, below the open age group. These do not
          add up.
      - name: q30_70
        data_type: double
        description: The chance of dying of it between ages 30 and 70, with no other cause acting.
      - name: standardised_rate
        data_type: double
        description: Its deaths a year per person, at the ages of WHO's standard population.
      - name: standardised_rate_lower
        data_type: double
        description: The lower 95% limit, where the source has counts of deaths and of people.
      - name: standardised_rate_upper
        data_type: double
        description: The upper 95% limit.
      - name: standardised_rate_se
        data_type: double
        description: The standard error, which `jeevan joinpoint --se` takes.
      - name: deaths
        data_type: double
        description: Its deaths of a known age, where the source counts them.
      - name: observed_share
        data_type: double
        description: >-
          Its share of the deaths that occurred, where the source counts them or prints it.
      - name: table_from
        data_type: integer
        description: The first year of the life table.
      - name: table_to
        data_type: integer
        description: The last year of the life table.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
