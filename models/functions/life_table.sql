{{ config(parameters=['rates', "method := 'greville'"]) }}

{{ checked_life_tables('query_table(rates)', 'method') }}
