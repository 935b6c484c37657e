models:
  - name: int_register_e0
    description: >-
      Life expectancy by SRS's rates and by the register's, where the register has a tenth more
      adult deaths. One row per area, sex and year. The caveat is for the figures that rest on SRS.
