packages:
  # Wherever your copy of Jeevan is, such as file:///home/me/jeevan.
  - git: "{{ env_var('JEEVAN_URL') }}"
    revision: main
    warn-unpinned: false
