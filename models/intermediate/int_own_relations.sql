select
    cast(null as varchar) as schema_name,
    cast(null as varchar) as relation_name
where false
{{ own_relations() }}
