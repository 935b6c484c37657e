{#- A register's deaths as a share of those that its standard implies, by age. The limits count
    chance, the error of SRS's table, and that of a population which we carried or supplied. -#}
{% macro shares_of_expected(counts, standards, expected) %}

with

cells as (
    select
        table_id,
        area, sex, residence, subgroup, year_from, year_to,
        age,
        lead(age) over (partition by table_id order by age) - age as width,
        expected.deaths,
        expected_deaths,
        expected.deaths / nullif(expected_deaths, 0) as share,
        sum(expected.deaths) over whole / nullif(sum(expected_deaths) over whole, 0) as share_of_all_ages,
        exp({{ z95() }} * sqrt(
            1 / greatest(expected.deaths, 1) + 0.03 * 0.03
            + coalesce(power({{ population_error('counts.caveat') }}, 2), 0)
        )) as times,
        (select min(standard_area) from {{ standards }} as own where own.standard_id = counts.standard_id)
            as standard_area,
        concat_ws(chr(10), {{ caveat('share_of_expected') }}, counts.caveat) as caveat
    from {{ expected }} as expected
    inner join {{ counts }} as counts using (table_id, age)
    window whole as (partition by table_id)
),

shares as (
    select
        * exclude (times, share_of_all_ages, standard_area, caveat),
        share / times as share_lower,
        -- With no deaths, 3.69 is Poisson's upper limit.
        if(deaths = 0, 3.69 / nullif(expected_deaths, 0), share * times) as share_upper,
        share_of_all_ages,
        standard_area,
        caveat
    from cells
)

{{ worded('shares', 'table_id, age', without='table_id') }}

{% endmacro %}
