models:
  - name: targets
    description: >-
      Each official target against each area's latest figure and forecast, for all persons. One row
      per area and target. Rates are per birth, so a goal of 23 per 1,000 is 0.023.
    config:
      tags: [branch_national]
      meta:
        key: [area, target]
    data_tests: [has_unique_key]
    columns:
      - name: area
        data_type: varchar
        description: "{{ doc('area') }}"
      - name: target
        data_type: varchar
        description: The target's name.
      - name: policy
        data_type: varchar
        description: Who set it.
      - name: measure
        data_type: varchar
        description: >-
          `e0`, `imr` for infant mortality, or `u5mr` for under-five mortality.
      - name: year
        data_type: integer
        description: The year by which it is due.
      - name: goal
        data_type: double
        description: The least e0, or the highest rate, that meets it.
      - name: latest
        data_type: double
        description: The area's latest figure.
      - name: latest_year
        data_type: double
        description: The middle year of that figure.
      - name: latest_basis
        data_type: varchar
        description: Whether it is `official`, `computed` or `modelled`.
      - name: observed
        data_type: double
        description: The figure for the target's own year, if there is one yet.
      - name: forecast
        data_type: double
        description: >-
          The default forecast of `best_estimates` for that year, if it is still ahead of the data.
      - name: forecast_lower
        data_type: double
        description: Its lower 95% limit.
      - name: forecast_upper
        data_type: double
        description: Its upper 95% limit.
      - name: probability
        data_type: double
        description: >-
          The chance that SRS's figure for that year meets the goal. It is 1 or 0 once that figure
          is out.
      - name: status
        data_type: varchar
        description: >-
          `met` or `missed` once that figure is out. Before then `likely` above 80%, `unlikely`
          below 20%, `uncertain`, or `no forecast`.
      - name: pace_needed
        data_type: double
        description: >-
          The change a year from `latest` that would just meet the goal, in years of e0 or as a
          share of the rate, so -0.05 is a fall of 5%. It is 0 if `latest` meets it, and null if it
          is missed and no time is left.
      - name: caveat
        data_type: varchar
        description: "{{ doc('caveat') }}"
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
