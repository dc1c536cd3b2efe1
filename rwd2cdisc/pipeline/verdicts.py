"""People's verdicts on an outcome's events and on sampled rows. A line without a verdict is not yet reviewed."""

from collections.abc import Iterator

from rwd2cdisc.database import Row
from rwd2cdisc.errors import noting, suggestion
from rwd2cdisc.pipeline.signed_rows import SignedRow, read_signed_rows
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.review import EVENT_VERDICTS, ROW_VERDICTS

_OF_EVENTS = {"record_id": "", "verdict": ""}
_OF_ROWS = dict.fromkeys(("verdict", "source", "dataset", "record_id", "row_id", "drawn_from", "run"), "")


def _is_first(row: SignedRow, key: object, verdict: str, seen: dict[object, tuple[str, str]]) -> bool:
    """A second review that agrees is the same verdict, and one that does not must be settled."""
    place, earlier = seen.setdefault(key, (row.place, verdict))
    if earlier != verdict:
        raise row.mistake(f'"{verdict}" disagrees with "{earlier}" in {place}. Settle it, and keep one line.')
    return place == row.place


def read_event_verdicts(
    study: StudyFile, unread: list[str] | None = None, mistakes: list[str] | None = None
) -> Iterator[Row]:
    seen: dict[object, tuple[str, str]] = {}
    for number, outcome in enumerate(study.settings.outcomes, 1):
        for path in dict.fromkeys(outcome.review.file) if outcome.review else ():
            rows = read_signed_rows(path, study, _OF_EVENTS, unread=unread, mistakes=mistakes)
            for row in (each for each in rows if each.cells["verdict"]):
                with noting(mistakes):
                    stated = {"record_id": row.record_id(), "verdict": row.choice("verdict", EVENT_VERDICTS)}
                    signature = row.signature()
                    if _is_first(row, (number, stated["record_id"]), stated["verdict"], seen):
                        yield {"number": number} | stated | signature


def _count(row: SignedRow, column: str) -> int:
    if not (text := row.cells[column].removesuffix(".0")).isdecimal() or not 0 < int(text) < 2**62:
        raise row.mistake(f'{column} is "{row.cells[column]}". Leave it as `rwd2cdisc sample` wrote it.')
    return int(text)


def read_row_verdicts(
    study: StudyFile, unread: list[str] | None = None, mistakes: list[str] | None = None
) -> Iterator[Row]:
    seen: dict[object, tuple[str, str]] = {}
    for path in dict.fromkeys(study.settings.quality.reviews):
        rows = read_signed_rows(path, study, _OF_ROWS, unread=unread, mistakes=mistakes)
        for row in (each for each in rows if each.cells["verdict"]):
            with noting(mistakes):
                if (source := row.cells["source"]) not in study.settings.sources:
                    raise row.mistake(
                        f'the study has no source "{source}". {suggestion(source, study.settings.sources)}'
                    )
                verdict, run = row.choice("verdict", ROW_VERDICTS), _count(row, "run")
                stated = {"source": source, "dataset": row.cells["dataset"], "record_id": row.record_id()}
                found = stated | {"run": run, "drawn_from": _count(row, "drawn_from")} | row.signature()
                if _is_first(row, (run, row.cells["row_id"]), verdict, seen):
                    yield found | {"verdict": verdict}
