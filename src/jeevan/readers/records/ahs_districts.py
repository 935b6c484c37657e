"""Mends the AHS's records district by district, once all of an import's files are read."""

import duckdb

from jeevan.base.wording import counted, listed

# In the codebook, which follows the census of 2001.
DISTRICTS = {
    **{"Assam": 23, "Bihar": 37, "Chhattisgarh": 16, "Jharkhand": 18, "Madhya Pradesh": 45},
    **{"Odisha": 30, "Rajasthan": 32, "Uttar Pradesh": 70, "Uttarakhand": 13},
}
CLASS = "survey, area, district, residence, weighting_class"
FILL_WEIGHTS = f"""
update records set weight = usual.weight
from (
    select hash({CLASS}) as class, median(weight) as weight
    from records where district is not null group by all having count(weight) > 0
) as usual
where records.weight is null and hash({CLASS}) = usual.class
"""
# A state's deaths and members can be matched only if both name their districts in the same way.
UNMATCHED = """
create temporary table unmatched as
with
counts as (
    select
        survey, area, district,
        count(*) filter (record = 'resident') as members,
        count(*) filter (record = 'death') as reported,
        count(*) filter (
            (died_year - 1900) * 12 + 1 between interview - window_months and interview - 1
        ) as deaths
    from records where district is not null group by all
),
matchable as (
    select area from counts group by area
    having
        sum(members) > 0 and sum(reported) > 0
        and count(distinct try_cast(district as integer) is null) = 1
)
select survey, area, district, if(members = 0, 'members', 'deaths') as lacks
from counts semi join matchable using (area)
where members = 0 or deaths = 0
"""
LEAVE_OUT = """
delete from records
where (survey, area, district) in (select (survey, area, district) from unmatched)
"""


def mend_districts(connection: duckdb.DuckDBPyConnection) -> list[str]:
    """People with no deaths beside them lower every rate, so their district leaves the round."""
    notes = []
    if filled := connection.execute(FILL_WEIGHTS).fetchall()[0][0]:
        notes.append(f"{counted(filled, 'record')} with no wt took that of the district's stratum.")
    if lost := connection.execute("delete from records where weight is null").fetchall()[0][0]:
        notes.append(f"Left out {counted(lost, 'record')}, for want of a usable wt.")
    connection.execute(UNMATCHED)
    connection.execute(LEAVE_OUT)
    unmatched = connection.sql("""
        select survey, area, lacks, list(district order by length(district), district)
        from unmatched group by all order by all
    """)
    return notes + [
        f"Left out {counted(len(districts), 'district')} of {area} from {survey}, with no {lacks} "
        f"in its years: {listed(districts, 16)}."
        for survey, area, lacks, districts in unmatched.fetchall()
    ]


def partial_areas(connection: duckdb.DuckDBPyConnection, survey: str) -> list[str]:
    """The states of which a round has only some districts."""
    counts = connection.execute(
        "select area, count(distinct district) from records "
        "where survey = ? and record = 'resident' and district is not null "
        "group by all order by all",
        [survey],
    )
    return [area for area, count in counts.fetchall() if count < DISTRICTS[area]]
