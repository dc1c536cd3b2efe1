"""A design's definitions in plain words, for TI, TE, Define-XML and the guides."""

from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from rwd2cdisc.study.design import Arm, Cohort, Covariate, Eras, Members, Outcome, Prior
from rwd2cdisc.study.events import Event, Window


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
        text = self.say("result" if event.test else kind, topic=event.topic.replace("_", " "))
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

    def window(self, window: Window | None, days: int | None = None) -> str:
        if window is None:
            return self.say("days_before", days=days) if days else self.say("ever_before")
        first, last = window
        key = {(True, True): "ever", (True, False): "until_day", (False, True): "from_day", (False, False): "on_days"}
        return self.say(key[first is None, last is None], first=first, last=last)

    def arm(self, arm: Arm) -> str:
        text = self.events(arm.events, f"first_{arm.entity}")
        if second := arm.together_with:
            text += self.say(
                "together", events=self.events(second.events, "first_medication"), window=self.window(second.window)
            )
        return self.say("at_discharge", events=text) if text and arm.index_at == "discharge" else text

    def criterion(self, cohort: Cohort, kind: str, prior: Prior | None = None) -> str:
        if prior:
            text = self.say("in_window", events=self.events(prior.events), window=self.window(prior.window, prior.days))
            return _capital(self.say("named", name=prior.name, text=text) if prior.name else text)
        if kind == "COHORT_NO_INDEX" and cohort.file:
            kind = "listed"
        elif kind == "COHORT_BEFORE_START" and cohort.washout_days is not None:
            kind = "from_start"
        kinds = self.say("and").join(map(self.say, cohort.coverage))
        values = dict(cohort) | {"sex": cohort.sex and self.say(cohort.sex), "days": cohort.covered_days}
        return self.say(kind, **values, kinds=kinds and self.say("kinds", kinds=kinds))

    def outcome(self, outcome: Outcome) -> str:
        first, last = outcome.window or (0, None)
        events = self.events(outcome.events, endings=outcome.endings)
        text = self.say("sentence", text=self.say("in_window", events=events, window=self.window((first or 0, last))))
        censoring = self.say("censored", ends=self._words(outcome.censor_at)) if outcome.censor_at else ""
        return _capital(text) + censoring

    def covariate(self, covariate: Covariate) -> str:
        events, window = self.events(covariate.events, "record"), self.window(covariate.window)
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
