-- What the SQL of a check may call.

-- name: is_before
-- Of two ISO 8601 dates, either of which may be partial.
create or replace temporary macro is_before(a, b) as if(a < b, left(a, length(b)) < left(b, length(a)), false);

-- name: differs
-- Of a number and what it should be, but for the noise of binary fractions.
create or replace temporary macro differs(a, b) as abs(a - b) > 1e-6 * greatest(1, abs(b));
