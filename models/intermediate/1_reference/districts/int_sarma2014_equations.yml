models:
  - name: int_sarma2014_equations
    description: The printed equations under today's names, with each state's q0 in 2001-05.
