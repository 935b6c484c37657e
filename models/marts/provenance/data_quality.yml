models:
  - name: data_quality
    description: >-
      What the checks of the inputs and of the results found. One row per check and table. The
      population columns are null for a finding about a whole source.
    data_tests:
      # Some of these may be null, so they are no key for PostgreSQL.
      - has_unique_key:
          arguments: {key: [source, expectation, file, dimension, detail]}
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
        constraints: [{type: not_null}]
      - name: severity
        data_type: varchar
        description: >-
          `warning` for odd data, which are used as they are. `suspect` for a table that is left
          out of every other mart. `withheld` for a result that is left out of its own.
          An `error` stops the build, so none appears here.
        constraints: [{type: not_null}]
      - name: expectation
        data_type: varchar
        description: The claim that failed. See docs/data-quality.md.
        constraints: [{type: not_null}]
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
      - name: age
        data_type: integer
        description: Start of the first age group that failed.
      - name: file
        data_type: varchar
        description: The file that the rows came from, or the mart that a result is withheld from.
      - name: detail
        data_type: varchar
        description: Where it failed and with which values, in words. Rates are per person-year.
        constraints: [{type: not_null}]
