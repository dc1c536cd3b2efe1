"""A seeded, stratified sample of a run's rows, or of an outcome's events, as a table for a person to fill in."""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from rwd2cdisc.audit.derivations import Derivations
from rwd2cdisc.audit.record_fields import attachment_texts, fields_of
from rwd2cdisc.audit.run_files import Entry, among, submitted_values
from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.clock import creation_time
from rwd2cdisc.database import named_queries
from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.files.office import Choices, Worksheet, write_workbook
from rwd2cdisc.spreadsheet_text import write_csv
from rwd2cdisc.study.review import EVENT_VERDICTS, ROW_VERDICTS

MOST_ROWS = 5000
_MOST_RECORDS = 5
_MOST_CHARACTERS = 2000
_QUERIES = named_queries(__file__, "sample")
_TO_FILL = {"verdict": 11, "reason": 24, "who": 14, "when": 11}
_ROW_COLUMNS = {"row_id": 18, "row": 50, "records": 70} | _TO_FILL
_ROW_COLUMNS |= {"source": 12, "dataset": 9, "record_id": 26, "run": 6, "drawn_from": 12}
_EVENT_COLUMNS = {"outcome": 11, "source": 12, "person_id": 16, "date": 12, "record": 70} | _TO_FILL | {"record_id": 26}
_OF_ROWS = Choices(
    "verdict",
    ROW_VERDICTS,
    "Does the row say what its records say? It is wrong if a value is false or missing, or if there should be no row. "
    "Then fill in who, and when like 2024-01-15.",
)
_OF_EVENTS = Choices(
    "verdict",
    EVENT_VERDICTS,
    "Does the chart show that this person had this outcome on this date? Then fill in who, and when like 2024-01-15.",
)


def allocate(sizes: Mapping[str, int], total: int, least: int) -> dict[str, int]:
    """Each stratum gets `least` while the total lasts, and the rest goes in proportion to size (Webster's method)."""
    taken = dict.fromkeys(sizes, 0)

    def claim(name: str) -> tuple[int, float, str]:
        return min(taken[name], least), -sizes[name] / (2 * taken[name] + 1), name

    claims = sorted(claim(name) for name, size in sizes.items() if size)
    for _ in range(min(total, sum(sizes.values()))):
        taken[name := heapq.heappop(claims)[-1]] += 1
        if taken[name] < sizes[name]:
            heapq.heappush(claims, claim(name))
    return taken


def _drawn(trail: Trail, count: int, least: int) -> list[Entry]:
    sizes: dict[str, dict[str, int]] = defaultdict(dict)
    for each in trail.query(_QUERIES["strata"]):
        sizes[each["source"]][each["stratum"]] = each["size"]
    strata = [
        {"source": source, "stratum": name, "size": of_source[name], "wanted": wanted}
        for source, of_source in sizes.items()
        for name, wanted in allocate(of_source, count, least).items()
    ]
    return trail.query(_QUERIES["drawn"], {"strata": strata}) if strata else []


def _as_text(record: Entry, derivations: Derivations) -> str:
    notes = attachment_texts(stated := fields_of(record["as_received"]))
    fields = (f"{each.path}: {notes.get(each.path, each.value)}" for each in stated if each.value.strip())
    text = " | ".join(each if len(each) <= _MOST_CHARACTERS else f"{each[:_MOST_CHARACTERS]}..." for each in fields)
    remarks = "".join(f'\nIt mentions "{each["words"]}".' for each in record["mentions"])
    for each in derivations.corrections.get(record["record_id"], ()):
        remarks += '\nIts {field} was corrected from "{old_value}" to "{new_value}".'.format(**each)
    return f"{record['source']}: {record['file']}, {record['locator']}\n{text or record['as_received']}{remarks}"


def _of_drawn_rows(trail: Trail, name: str, row_id: str, drawn: list[Entry]) -> dict[str, list[Entry]]:
    found, ids = defaultdict(list), [each["row_id"] for each in drawn]
    sql = f"from (select *, {row_id} as _row_id from {trail.relation(name)}) where _row_id in (select unnest(?))"
    for each in trail.query(sql, [ids]):
        found[each["_row_id"]].append(each)
    return found


def _rows(trail: Trail, count: int, seed: int) -> Iterator[Entry]:
    files = {name: trail.relation(name) for name in ("lineage", "records")}
    trail.query(_QUERIES["rows"].format(**files), {"seed": seed})
    drawn, rows = _drawn(trail, count, least=2), dict[str, list[Entry]]()
    for dataset in {each["dataset"] for each in drawn}:
        rows |= _of_drawn_rows(trail, f"rows/{dataset}", f"concat_ws(' ', '{dataset}', _subject, _seq)", drawn)
    lineage = {
        row_id: sorted(links, key=lambda link: (link["role"] != "primary", link["role"], link["record_id"]))
        for row_id, links in _of_drawn_rows(trail, "lineage", "concat_ws(' ', dataset, usubjid, seq)", drawn).items()
    }
    records = trail.records(sorted({it["record_id"] for links in lineage.values() for it in links[:_MOST_RECORDS]}))
    derivations = Derivations(trail)
    for each in drawn:
        values, links = submitted_values(rows[each["row_id"]][0]), lineage[each["row_id"]]
        shown = [
            f"({link['role']}) {_as_text(records[link['record_id']], derivations)}" for link in links[:_MOST_RECORDS]
        ]
        more = [f"And {len(links) - _MOST_RECORDS:,} more, which `rwd2cdisc trace` shows."] * (
            len(links) > _MOST_RECORDS
        )
        named = (it for it in values.items() if it[0] not in ("STUDYID", "DOMAIN", "USUBJID"))
        yield each | {
            "row": " | ".join(
                f"{name}: {str(value).removesuffix('.0') if isinstance(value, float) else value}"
                for name, value in named
            ),
            "records": "\n\n".join(shown + more),
            "run": trail.number,
            "drawn_from": each["size"],
        }


def _events(trail: Trail, count: int, seed: int, outcome: str) -> Iterator[Entry]:
    """Nothing in a line tells the arm: it has no USUBJID, no index date and no drug."""
    if "ADTTE" not in trail.datasets:
        raise InputError(f"Run {trail.number} has no outcomes. Leave out --outcome to draw rows.")
    if not trail.has("events.parquet"):
        raise InputError(f"Run {trail.number} is of an earlier release, which listed no events. Run the study again.")
    codes = [
        each["code"] for each in trail.query(f"select distinct paramcd as code from {trail.relation('rows/adtte')}")
    ]
    if outcome not in codes:
        raise InputError(f'Run {trail.number} has no outcome "{outcome}". {suggestion(outcome, codes)}')
    trail.query(_QUERIES["events"].format(events=trail.relation("events")), {"seed": seed, "outcome": outcome})
    drawn = _drawn(trail, count, least=0)
    records = trail.records(ids := [each["record_id"] for each in drawn])
    people = {it["record_id"]: it for it in trail.read("record_people", among("record_id", ids), ids, "order by all")}
    derivations = Derivations(trail)
    for each in drawn:
        record = _as_text(records[each["record_id"]], derivations)
        yield people[each["record_id"]] | {"outcome": outcome, "date": each["dtc"], "record": record}


def write_sample(run: Path, path: Path, count: int, seed: int, outcome: str | None = None) -> int:
    """Gives the number of lines. Nothing is written where there are none."""
    if not 1 <= count <= MOST_ROWS:
        raise InputError(f"--rows is {count}. Give a number from 1 to {MOST_ROWS:,}.")
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(f"{path} is neither a workbook nor CSV. End its name with .xlsx or .csv.")
    if path.exists():
        raise InputError(f"{path} exists already, and may hold your work. Name another file with --to.")
    trail, (columns, choices) = Trail(run), (_EVENT_COLUMNS, _OF_EVENTS) if outcome else (_ROW_COLUMNS, _OF_ROWS)
    found = _events(trail, count, seed, outcome) if outcome else _rows(trail, count, seed)
    if lines := [[each.get(name) for name in columns] for each in found]:
        if path.suffix.lower() == ".csv":
            write_csv(path, list(columns), lines, "utf-8-sig")
        else:
            write_workbook(path, {"sample": Worksheet(columns, lines)}, creation_time(), choices)
    return len(lines)
