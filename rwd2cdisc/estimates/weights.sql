-- name: adsl
-- ADSL with the propensity scores and the weights. The coefficients are those of a logistic regression of the arm on
-- these terms, which run.txt fits again. A subject of neither arm of a comparison has no score in it.
with odds as (
    select
        usubjid,
        {odds}
    from adam.adsl
)

select
    adsl.*,
    {variables}
from adam.adsl
inner join odds using (usubjid)

-- name: odds
case when trt01p in ({arm}, {reference}) then exp(
            {terms}
        ) end as {odds}

-- name: score
round({odds} / (1 + {odds}), 10) as {score}

-- name: ate
round(if(trt01p = {arm}, 1 + 1 / {odds}, 1 + {odds}), 10) as {weight}

-- name: att
round(if(trt01p = {arm}, if({odds} is null, null, 1), {odds}), 10) as {weight}

-- name: overlap
round(if(trt01p = {arm}, 1, {odds}) / (1 + {odds}), 10) as {weight}

-- name: design
select {score}, (trt01p = {arm})::integer, {terms} from {relation} where trt01p in ({arm}, {reference}) order by usubjid
