-- A limit on the wrong side, or an ex that is not finite, would be quoted as it stands.
select * from {{ in_batch(ref('forecasts')) }}
where
    not isfinite(ex) or ex not between ex_lower and ex_upper or mx not between mx_lower and mx_upper
