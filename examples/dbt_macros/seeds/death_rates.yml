seeds:
  - name: death_rates
    description: >-
      Death rates by age from the Sample Registration System's statistical reports, by the
      Registrar General of India. `age` is the start of the group, and 85 is 85 and over.
