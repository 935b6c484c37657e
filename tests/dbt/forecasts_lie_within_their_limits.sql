-- The limits of ex are held to its sides, so one that fell on the wrong side shows as equal to it.
-- Only the default method's are sure to lie apart, and only short of the longest possible life.
select * from {{ in_batch(ref('forecasts')) }}
where
    not isfinite(ex) or mx not between mx_lower and mx_upper
    or (
        is_default and mx_upper > 1.001 * mx and mx_upper < 3
        and (ex_lower >= ex or (ex_upper <= ex and ex < {{ highest_possible_ex('age') }}))
    )
