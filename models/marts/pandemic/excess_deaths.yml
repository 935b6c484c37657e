models:
  - name: excess_deaths
    description: >-
      Deaths in each shock year beyond those that the trend of the five years before would give. One
      row per source, area and year. The two sources count the same deaths, so never add or average
      them. India is fitted by itself, and is not the sum of the states.
    config:
      tags: [branch_national]
      meta:
        key: [source, area, year]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: >-
          `srs_bulletin` for SRS's death rate times the population, or `crs` for registered deaths.
        constraints: [{type: not_null}]
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
        constraints: [{type: not_null}]
      - name: year
        data_type: integer
        description: A year of the var shock_years.
        constraints: [{type: not_null}]
      - name: deaths
        data_type: double
        description: The year's deaths, by this source.
      - name: expected_deaths
        data_type: double
        description: Those that the baseline gives. Null where `caveat` gives a reason.
      - name: excess
        data_type: double
        description: deaths less expected_deaths.
      - name: excess_lower
        data_type: double
        description: Lower 95% limit of the excess, from the baseline's error.
      - name: excess_upper
        data_type: double
        description: Upper 95% limit of the excess.
      - name: excess_share
        data_type: double
        description: >-
          The excess over the expected deaths, per 1: the P-score.
      - name: reading
        data_type: varchar
        description: >-
          `excess`, `deficit`, or `within the noise` where the limits include zero.
      - name: baseline_to
        data_type: integer
        description: The last year that the baseline rests on. For a register it is after the shock.
      - name: caveat
        data_type: varchar
        description: What a reader must know of the figure, or why there is none.
        constraints: [{type: not_null}]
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
