"""The cohort, the eras, the lines and ADTTE of one person, from the manual alone. It shares no code with the product."""

from datetime import date, timedelta

from populations.people import BLEED, END, OTHER, START, month_end

DAY = timedelta(1)
# By code: the events, the window, and what else censors.
OUTCOMES = {
    "OS": ({"death"}, (0, None), ()),
    "BLEED": ({"bleed"}, (0, None), ()),
    "WINDOW": ({"bleed", "death"}, (30, 90), ()),
    "ONTRT": ({"bleed", "death"}, (1, None), ("discontinuation", "switch")),
    "AGAIN": ({"second bleed"}, (0, None), ()),
    "TTD": ({"discontinuation"}, (0, None), ()),
    "THIRD": ({"bleed"}, (10, None), ("other",)),
    "PFS": ({"bleed", "death"}, (1, None), ("next_line",)),
    "TTNT": ({"next_line", "death"}, (0, None), ()),
}
ASSESSED = "PFS"
"""The other diagnosis is its assessment."""
LINES = {"drugs": ["a", "b", "c"], "regimen_days": 28, "gap_days": 30, "substitutes": [["b", "c"]]}


def first(dtc):
    return date.fromisoformat(dtc + "0000-01-01"[len(dtc) :])


def last(dtc):
    return {4: first(dtc).replace(month=12, day=31), 7: month_end(first(dtc)), 10: first(dtc)}[len(dtc)]


def supplied(fills, stockpile, start=first):
    """Each fill's first day, and the last day of supply up to and with it."""
    end = date.min
    for _, dtc, days in sorted(fills, key=lambda fill: first(fill[1])):
        begins = max(start(dtc), end + DAY) if stockpile else start(dtc)
        end = max(end, begins + timedelta((days or 1) - 1))
        yield first(dtc), end


def arm_events(person, design):
    """Each as its arm and date. The arm C is the drug C together with B."""
    events = [(drug, dtc) for drug, dtc, _ in person.fills if drug != "C"]
    if design["combination"]:
        before, after = map(timedelta, design["combination"])
        for own in (dtc for drug, dtc, _ in person.fills if drug == "C"):
            seconds = [dtc for drug, dtc, _ in person.fills if drug == "B" and len(dtc or "") == 10]
            seconds = [dtc for dtc in seconds if not own or first(own) + before <= first(dtc) <= first(own) + after]
            events += [("C", own)] * bool(seconds) + [("C", dtc) for dtc in seconds if own and first(dtc) < first(own)]
    return [(arm, dtc) for arm, dtc in events if not dtc or first(dtc) <= END]


def entries(person, design):
    """Each index date that may be tried, with its arm."""
    events, washout, tries_all = arm_events(person, design), design["washout_days"], design["entry"] == "first_eligible"
    if washout is not None or tries_all:
        events = [(arm, dtc) for arm, dtc in events if not dtc or last(dtc) >= START]
    free = [(first(dtc), arm) for arm, dtc in events if len(dtc or "") == 10]
    if washout is not None:
        runs = [
            run
            for drug in ("ABC" if design["combination"] else "AB")
            for run in supplied([each for each in person.fills if each[0] == drug and each[1]], design["eras"]["stockpile"], last)
        ]  # fmt: skip
        free = [(day, arm) for day, arm in free if day >= START and not any(a < day <= b + timedelta(washout) for a, b in runs)]  # fmt: skip
    vague = [(other, dtc) for other, dtc in events if len(dtc or "") < 10]
    for index in sorted({day for day, _ in free})[: None if tries_all else 1]:
        arms = {arm for day, arm in free if day == index}
        arm = "C" if "C" in arms else min(arms)
        may_be_first = any(not dtc or first(dtc) < index or (first(dtc) == index and it != arm) for it, dtc in vague)
        if not (may_be_first or index < START or (len(arms) > 1 and arm != "C")):
            yield index, arm


def record_days(person):
    return [first(each[1]) for each in (*person.fills, *person.diagnoses, *person.creatinines) if each[1]]


def death_of(person):
    dates = sorted(each for each in person.deaths if each)
    if dates and dates[-1].startswith(dates[0]):
        return dates[-1]
    seen = [day for day in record_days(person) if dates and day <= last(dates[-1])]
    return next((each for each in dates if last(each) >= max(seen, default=date.min)), None)


def covered(person, design, index):
    spans = []
    for start, end in sorted((first(start), last(end or "2999")) for start, end in person.coverage):
        if spans and (start - spans[-1][1]).days - 1 <= design["allowed_gap_days"]:
            spans[-1][1] = max(end, spans[-1][1])
        else:
            spans.append([start, end])
    return next((span for span in spans if span[0] <= index <= span[1]), None)


def is_eligible(person, design, index):
    born, death, span = last(person.born), death_of(person), covered(person, design, index)
    lookback = design["lookback_days"]
    bled = any(code == BLEED and dtc and first(dtc) < index <= last(dtc) + 10 * DAY for code, dtc in person.diagnoses)
    had_other = any(code == OTHER and (not dtc or first(dtc) < index) for code, dtc in person.diagnoses)
    # ">1" may be on either side of the limit of 3, so it is as good as no result.
    known = [value for value, day in person.creatinines if 0 <= (index - first(day)).days <= 60 and value != ">1"]
    return (
        (born.year < 2000) + 1 + had_other >= 2
        and set(known) != {">3"}
        and not (death and last(death) < index)
        and (lookback is None or (span is not None and span[0] <= index - timedelta(lookback)))
        and (born.year + 18, born.month, born.day) <= (index.year, index.month, index.day)
        and not bled
        and not any(
            value in ("2.1", ">3") and 0 <= (index - first(day)).days <= 30 for value, day in person.creatinines
        )
    )


def observation_end(person, design, index):
    """The last day, and the CNSR that it gives."""
    death, span, days = death_of(person), covered(person, design, index), record_days(person)
    ends = [(END, 2, 1), (span[1] if span else max([*days, first(death)] if death else days), 3, 2)]
    if death:
        died = max(first(death), *(day for day in days if day <= last(death)))
        if 0 < (died - ends[1][0]).days <= design["death_grace_days"] and died <= END:
            ends.pop()
        ends.append((died, 0, 3))
    elif person.deaths:
        ends.append((max(days), 1, 2))
    return min(ends)[::2]


def eras_of(person, design, index, arm, end):
    """Each as its drug, first and last day, and whether it may have gone on."""
    gap, extension = timedelta(design["eras"]["gap_days"]), timedelta(design["eras"]["extend_days"])
    for drug in "AC" if arm == "C" else "ABC" if design["combination"] else "AB":
        eras = []
        fills = [each for each in person.fills if each[0] == drug and each[1] and index <= first(each[1]) <= end]
        for start, supply_end in supplied(fills, design["eras"]["stockpile"]):
            if eras and start - DAY - eras[-1][1] <= gap:
                eras[-1][1] = supply_end
            else:
                eras.append([start, supply_end])
        yield from ((drug, a, min(b + extension, end), b + gap >= end or b + extension > end) for a, b in eras)


def lines_of(person, end):
    """Each as its start and its regimen."""
    doses = sorted((first(dtc), drug.lower(), days or 1) for drug, dtc, days in person.fills if len(dtc or "") == 10)
    lines, supplied_to = [], date.min
    for day in sorted({each[0] for each in doses if each[0] <= end}):
        drugs = {drug for given, drug, _ in doses if given == day}
        start, regimen = lines[-1] if lines else (date.min, set())
        allowed = regimen | ({"b", "c"} if regimen & {"b", "c"} else set())
        if (day - supplied_to).days - 1 > LINES["gap_days"] or ((day - start).days >= 28 and drugs - allowed):
            lines.append((day, drugs))
        elif (day - start).days < 28:
            regimen |= drugs
        supplied_to = max(supplied_to, *(day + timedelta(days - 1) for given, _, days in doses if given == day))
    return [(start, " + ".join(sorted(regimen))) for start, regimen in lines]


def time_to(outcome, happenings, index, ending, is_assessed):
    events, (opens, closes), censor_at = outcome
    opens, closes = index + timedelta(opens), index + timedelta(closes or 9999)
    candidates = [ending, (closes, 4)]
    for kind, day in happenings:
        if kind in events and opens <= day:
            candidates.append((day, 0))
        elif kind in censor_at:
            candidates.append((day, {"discontinuation": 5, "switch": 6, "other": 7, "next_line": 8}[kind]))
    day, cnsr = min(candidates)
    if is_assessed and cnsr:
        day = max((seen for kind, seen in happenings if kind == "other" and seen <= day), default=index)
    return (day - index).days + 1, cnsr


def result_of(person, design):
    """None for someone outside the cohort. Days count from the index date, which is day 1."""
    if not (found := next((it for it in entries(person, design) if is_eligible(person, design, it[0])), None)):
        return None
    index, arm = found
    end, cnsr = observation_end(person, design, index)
    eras = list(eras_of(person, design, index, arm, end))
    happenings = [("bleed", first(dtc)) for code, dtc in person.diagnoses if code == BLEED and dtc]
    exact = sorted(first(dtc) for code, dtc in person.diagnoses if code == BLEED and len(dtc or "") == 10 and first(dtc) >= index)  # fmt: skip
    happenings += [("second bleed", day) for day in exact if day >= exact[0] + 10 * DAY]
    happenings += [
        ("other", first(dtc)) for code, dtc in person.diagnoses if code == OTHER and dtc and first(dtc) >= index
    ]
    lines = lines_of(person, end)
    happenings += [("next_line", start) for start, _ in lines if start > index]
    happenings += [("death", end)] * (cnsr == 3)
    happenings += [("switch", start) for drug, start, _, _ in eras if drug != arm]
    happenings += [("discontinuation", stop) for drug, _, stop, goes_on in [era for era in eras if era[0] == arm][:1] if not goes_on]  # fmt: skip
    return {
        "arm": arm,
        "index": index,
        "eras": sorted((drug, (a - index).days + 1, (b - index).days + 1, goes_on) for drug, a, b, goes_on in eras),
        "lines": [((start - index).days, regimen) for start, regimen in lines],
        "adtte": {
            code: time_to(outcome, happenings, index, (end, cnsr), code == ASSESSED)
            for code, outcome in OUTCOMES.items()
        },
    }
