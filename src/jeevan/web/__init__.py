"""`jeevan serve`: a page for people who have a spreadsheet and no terminal. docs/serve.md"""
