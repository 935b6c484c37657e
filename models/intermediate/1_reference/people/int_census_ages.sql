-- A state that was made after the census has the ages of the one that it left.
select
    areas.area,
    changes.area as ages_of,
    census.sex,
    census.residence,
    census.age,
    census.population
from {{ seed('areas') }} as areas
left join {{ seed('boundary_changes') }} as changes on areas.area = changes.part
inner join {{ seed('census_populations') }} as census
    on coalesce(changes.area, areas.area) = census.area
where census.age is not null and areas.kind in ('state', 'union territory')
