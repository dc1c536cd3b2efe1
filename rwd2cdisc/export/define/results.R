rows <- subset(adtte, PARAMCD == {code} & TRTP %in% c({arm}, {reference}) & AVAL > {from_day})
rows$weight <- {weight}
survival::coxph(survival::Surv(AVAL, CNSR == 0) ~ I(TRTP == {arm}), data = rows,
                weights = weight, subset = weight > 0, ties = "efron", robust = {robust})
