select
    cast(null as varchar) as mart,
    cast(null as varchar[]) as key_columns
where false
{{ declared_keys() }}
