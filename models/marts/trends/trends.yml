models:
  - name: trends
    description: >-
      Joinpoint trends in e0. One row per population and segment. A series too short to fit has
      one row, with a note and no figures.
    config:
      materialized: by_source
      meta:
        key: [source, area, sex, residence, dimension, subgroup, segment]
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
      - name: segment
        data_type: integer
        description: The segment's number, from 1.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year_from
        data_type: double
        description: >-
          Middle year of the period at which the segment starts: a joinpoint, after the first
          segment.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year_to
        data_type: double
        description: Middle year of the period at which the segment ends.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: apc
        data_type: double
        description: Annual per cent change in e0 over the segment.
      - name: apc_lower
        data_type: double
        description: Lower 95% confidence limit of apc.
      - name: apc_upper
        data_type: double
        description: Upper 95% confidence limit of apc.
      - name: aapc
        data_type: double
        description: >-
          Average annual per cent change over the whole series. The same in each of its rows.
      - name: aapc_lower
        data_type: double
        description: Lower 95% confidence limit of aapc.
      - name: aapc_upper
        data_type: double
        description: Upper 95% confidence limit of aapc.
      - name: joinpoint_lower
        data_type: double
        description: >-
          Earliest year in the 95% interval of the joinpoint at year_from. Null for the first
          segment.
      - name: joinpoint_upper
        data_type: double
        description: Latest year in that interval.
      - name: fitted_from
        data_type: double
        description: Fitted e0 at year_from.
      - name: fitted_to
        data_type: double
        description: Fitted e0 at year_to.
      - name: joinpoints
        data_type: integer
        description: How many joinpoints the series has.
      - name: observations
        data_type: integer
        description: How many periods the series has.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: overlap
        data_type: integer
        description: >-
          The length of the overlapping periods that the fit allows for. 1 if they do not overlap.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: selection
        data_type: varchar
        description: How the number of joinpoints was chosen.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: note
        data_type: varchar
        description: Why there is no fit, or why fewer joinpoints were tried.
      - name: spans_boundary_change
        data_type: boolean
        description: >-
          True when the area's territory changed within the series. See `caveat`.
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: caveat
        data_type: varchar
        description: >-
          Names any shock year, shift in the rates, break in the infant rate or change of territory
          in the segment.
      - name: caveat_codes
        data_type: varchar
        description: "{{ doc('caveat_codes') }}"
      - name: caveat_warnings
        data_type: varchar
        description: "{{ doc('caveat_warnings') }}"
