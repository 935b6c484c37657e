groups:
  - name: jeevan_answers
    description: The front tables and the table functions. Start here. They are public.
    owner: {name: Jeevan}
  - name: jeevan_marts
    description: The detail behind the front tables. They are public, and keep their columns in later releases.
    owner: {name: Jeevan}
  - name: jeevan_workings
    description: The steps on the way, which may change in any release. Another project cannot ref them.
    owner: {name: Jeevan}
