with

life_tables as (select * from {{ in_batch(ref('life_tables')) }})

-- Groups of one width only: the open group's rate belongs to no one age.
select
    {{ table_key() }},
    older.year,
    older.age,
    ln(nullif(older.mx, 0) / nullif(younger.mx, 0)) / 5 as aging_rate
from life_tables as older
inner join life_tables as younger using ({{ table_key() }}, width)
where younger.age = older.age - 5
order by {{ table_key() }}, older.age
