models:
  - name: int_infant_gaps
    description: >-
      How far the infant deaths in each of SRS's figures are from its infant mortality rate: as a
      ratio, and in years of e0. One row per population and period with a year that can be compared.
      A sex or a residence is given the gap of all persons.
