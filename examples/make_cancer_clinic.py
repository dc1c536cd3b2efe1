"""Writes the made-up patients of examples/designs/second-line.yaml: lung cancer, two or three lines, and scans."""

import random
import sys
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

HEADERS = {
    "persons": "person_id,birth_date,sex,death_date",
    "coverage": "person_id,start,end",
    "conditions": "person_id,system,code,start",
    "encounters": "person_id,id,class,start,end",
    "medications": "person_id,kind,text,start",
    "observations": "person_id,system,code,value,date",
}
REGIMENS = (
    (("carboplatin", "pemetrexed"), ("cisplatin", "pemetrexed"), ("carboplatin", "paclitaxel")),
    (("docetaxel",), ("pembrolizumab",), ("docetaxel",), ("pembrolizumab",), ("docetaxel", "ramucirumab")),
    (("gemcitabine",), ("vinorelbine",)),
)
WORDINGS = {"CR": "Complete response", "PR": "Partial response", "SD": "Stable disease", "PD": "Progressive disease"}
Row = tuple[str, date, list[object]]


def _line(start: date, drugs: tuple[str, ...], cycles: int, rng: random.Random) -> Iterator[Row]:
    """A dose every three weeks and a scan every nine. Some lines end in progression, and others without a scan."""
    for cycle in range(cycles):
        day = start + timedelta(21 * cycle)
        for drug in drugs:
            given = "carboplatin" if drug == "cisplatin" and cycle > 2 else drug
            yield "medications", day, ["administered", given, day]
        if cycle % 3 == 2:
            best = rng.choice(["PR", "PR", "SD", "CR"] if "pembrolizumab" in drugs else ["SD", "SD", "SD", "PR"])
            response = "PD" if cycle + 3 >= cycles and rng.random() < 0.6 else best
            scanned = day + timedelta(14)
            yield "observations", scanned, ["LOINC", "97509-4", rng.choice([response, WORDINGS[response]]), scanned]


def _history(found: date, rng: random.Random) -> Iterator[Row]:
    yield "conditions", found, ["ICD10CM", rng.choice(["C78.7", "C79.51"]), found]
    start = found + timedelta(rng.randrange(7, 30))
    for regimens in REGIMENS[: rng.choice([1, 2, 2, 2, 3, 3])]:
        if rng.random() < 0.8:
            seen = start - timedelta(rng.randrange(20))
            yield "observations", seen, ["LOINC", "89247-1", rng.choice("0011112"), seen]
        if rng.random() < 0.4:
            admitted = start + timedelta(rng.randrange(5, 40))
            yield (
                "encounters",
                admitted,
                [f"{found:%y%m%d}-{admitted:%y%m%d}", "inpatient", admitted, admitted + timedelta(3)],
            )
        drugs = rng.choice(regimens)
        cycles = rng.randrange(2, 14 if "pembrolizumab" in drugs else 8)
        yield from _line(start, drugs, cycles, rng)
        start += timedelta(21 * cycles + rng.randrange(60))


def write_clinic(folder: Path) -> None:
    rng, tables = random.Random(0), {name: [header] for name, header in HEADERS.items()}
    for person in (f"C{number:02}" for number in range(1, 81)):
        found = date(2018, 1, 1) + timedelta(rng.randrange(1000))
        rows = list(_history(found, rng))
        died = max(day for _, day, _ in rows) + timedelta(rng.randrange(5, 200)) if rng.random() < 0.5 else ""
        born = found - timedelta(rng.randrange(17000, 30000))
        rows += [("persons", found, [born, rng.choice("FM"), died]), ("coverage", found, ["2016-01-01", "2023-12-31"])]
        for table, _, cells in rows:
            tables[table].append(",".join(map(str, [person, *cells])))
    folder.mkdir(parents=True, exist_ok=True)
    for name, lines in tables.items():
        (folder / f"{name}.csv").write_text("\n".join([*lines, ""]), encoding="utf-8")


if __name__ == "__main__":
    write_clinic(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent / "designs" / "cancer-clinic")
