"""A design's definitions in plain words, for TI, TE, Define-XML and the guides."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from rwd2cdisc.study.concept_sets import Members
from rwd2cdisc.study.design import Arm, Cohort, Eras, Prior
from rwd2cdisc.study.events import Definition, Event, Window
from rwd2cdisc.study.lines import Lines
from rwd2cdisc.study.outcomes import Covariate, Outcome


@cache
def _phrases() -> dict[str, Any]:
    return dict(yaml.safe_load(Path(__file__).with_name("definitions.yaml").read_text(encoding="utf-8")))


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]


class Phrases:
    def __init__(self, language: str) -> None:
        self.place = ("en", "zh").index(language)

    def say(self, key: str, /, **values: object) -> str:
        return str(_phrases()[key][self.place]).format(**values)

    def _either(self, texts: Iterable[str]) -> str:
        return self.say("or").join(texts)

    def _words(self, keys: Iterable[str]) -> str:
        return self._either(self.say(key.lower()) if key.lower() in _phrases() else key for key in keys)

    def event(self, event: Event, kind: str = "record") -> str:
        if event.is_age:
            key = "max_age" if event.min_age is None else "min_age" if event.max_age is None else "ages"
            return self.say(key, min_age=event.min_age, max_age=event.max_age)
        kind = "result" if event.test else "encounter" if event.is_encounter else kind
        text = self.say(kind, topic=event.topic.replace("_", " "))
        text += self.say("with_terms", value=self._either(event.terms)) if event.terms else ""
        for key in ("specimen", "dose", "position", "above", "below", "setting"):
            if value := getattr(event, key):
                text += self.say(f"with_{key}", value=value if isinstance(value, str) else self._words(value))
        if event.count > 1:
            text += self.say(
                "repeated_apart" if event.days_apart else "repeated", count=event.count, days=event.days_apart
            )
        return text

    def events(self, events: Iterable[Event], kind: str = "record", endings: Iterable[str] = ()) -> str:
        return self.say("or_else").join([*(self.event(each, kind) for each in events), *map(self.say, endings)])

    def definition(self, stated: Definition, kind: str = "record", endings: Iterable[str] = ()) -> str:
        if stated.needed == 1:
            return self.events(stated.events, kind, endings)
        events = self.say("listed_apart").join(self.event(each, kind) for each in stated.events)
        return self.say("all_of" if stated.all else "some_of", events=events, count=stated.needed)

    def window(self, window: Window | None, days: int | None = None) -> str:
        if window is None:
            return self.say("days_before", days=days) if days else self.say("ever_before")
        first, last = window
        key = {(True, True): "ever", (True, False): "until_day", (False, True): "from_day", (False, False): "on_days"}
        return self.say(key[first is None, last is None], first=first, last=last)

    def arm(self, arm: Arm) -> str:
        if arm.trial:
            return self.say("trial", source=arm.trial.source, arms=self._either(arm.trial.arms))
        if line := arm.line:
            return self.say("line_with" if line.regimen else "line", number=line.number, regimen=line.regimen_name)
        given, kind = arm.exposure or arm.diagnosis or arm.procedure, f"first_{arm.entity}"
        text = self.definition(given, kind) if isinstance(given, Definition) else self.events(arm.events, kind)
        if second := arm.together_with:
            window = self.window(second.window)
            window = self.say("from_discharge", window=window) if second.counted_from == "discharge" else window
            text += self.say("together", events=self.events(second.events, "first_medication"), window=window)
        return self.say("at_discharge", events=text) if text and arm.index_at == "discharge" else text

    def criterion(self, cohort: Cohort, kind: str, prior: Prior | None = None) -> str:
        text, arms = self._criterion(cohort, kind, prior), cohort.arms_under(kind, prior)
        return text if arms == cohort.arms else self.say("in_arms", text=text, arms=", ".join(it.code for it in arms))

    def _criterion(self, cohort: Cohort, kind: str, prior: Prior | None) -> str:
        if prior:
            window = self.window(prior.window, prior.days)
            if kind == "COHORT_NO_RESULT":
                return self.say(
                    kind, tests=self._either(dict.fromkeys(it.test for it in prior.events if it.test)), window=window
                )
            text = self.say("in_window", events=self.definition(prior), window=window)
            if prior.if_missing == "include" and kind == "COHORT_LACKS_PRIOR":
                text = self.say("or_missing", text=text)
            return _capital(self.say("named", name=prior.name, text=text) if prior.name else text)
        if kind == "COHORT_NO_INDEX" and cohort.has_trial:
            kind = "in_trial_or_indexed" if cohort.real_world_arms else "in_trial"
        elif kind == "COHORT_NO_INDEX" and cohort.file:
            kind = "listed"
        elif kind == "COHORT_BEFORE_START" and cohort.washout_days is not None:
            kind = "from_start"
        kinds = self.say("and").join(map(self.say, cohort.coverage))
        values = dict(cohort) | {"sex": cohort.sex and self.say(cohort.sex), "days": cohort.covered_days}
        return self.say(kind, **values, kinds=kinds and self.say("kinds", kinds=kinds))

    def outcome(self, outcome: Outcome) -> str:
        first, last = outcome.window or (0, None)
        events = self.definition(outcome, endings=outcome.endings)
        text = self.say("sentence", text=self.say("in_window", events=events, window=self.window((first or 0, last))))
        ends = [*map(self.say, outcome.censoring), *map(self.event, outcome.censoring_events)]
        text += self.say("censored", ends=self._either(ends)) if ends else ""
        text += self.say("assessed", events=self.definition(outcome.assessed_by)) if outcome.assessed_by else ""
        return _capital(text)

    def censoring(self, outcome: Outcome) -> Iterator[tuple[str, str]]:
        """Each thing that censors an outcome if it comes first, with the date of censoring."""
        ends = [self.say("situation_observation"), *([] if "death" in outcome.endings else [self.say("death")])]
        if outcome.window and outcome.window[1] is not None:
            ends.append(self.say("situation_window", day=outcome.window[1]))
        ends += [*map(self.say, outcome.censoring), *map(self.event, outcome.censoring_events)]
        return ((_capital(each), self.say("last_assessment" if outcome.assessed_by else "that_day")) for each in ends)

    def lines(self, lines: Lines) -> str:
        after = self.say("lines_after", events=self.definition(lines.after)) if lines.after else ""
        drugs = ", ".join(lines.drugs).replace("_", " ")
        groups = (_capital(self.say("and").join(each).replace("_", " ")) for each in lines.substitutes)
        text = self.say("lines", drugs=drugs, after=after, regimen_days=lines.regimen_days, gap_days=lines.gap_days)
        return text + "".join(self.say("substitutes", drugs=each) for each in groups)

    def covariate(self, covariate: Covariate) -> str:
        events, window = self.definition(covariate), self.window(covariate.window)
        return self.say(f"{covariate.kind}_covariate", events=events, window=window)

    def eras(self, eras: Eras) -> str:
        return self.say("eras", **dict(eras)) + self.say("stockpiled" if eras.stockpile else "not_stockpiled")

    def members(self, members: Members, resolved: int | None = None, ranges: Sequence[str] = ()) -> str:
        """`resolved` counts the codes that a file or OMOP's ids stand for, each of the `ranges` as one."""
        listed = [f"{system}: {', '.join(codes)}" for system, codes in members.codes.items()]
        listed += [self.say("names", names=", ".join(members.names))] if members.names else []
        if members.omop:
            listed.append(
                self.say("descendants" if members.descendants else "concepts", ids=", ".join(map(str, members.omop)))
            )
        listed += [self.say("in_file", name=members.file.name)] if members.file else []
        key = "with_ranges" if ranges else "resolved"
        return "; ".join(listed) + (self.say(key, count=f"{resolved:,}", ranges=", ".join(ranges)) if resolved else "")
