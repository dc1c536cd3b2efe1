"""How often the first suggestion for a laboratory test's local name is right.

    python benchmarks/suggestions.py FILE NAME_COLUMN UNIT_COLUMN LOINC_COLUMN

The right answer is the test code that seeds/tests.csv has for the row's LOINC code. Rows of other codes are left out.
"""

import csv
import sys
from collections import Counter
from pathlib import Path

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.terminology.suggestions import suggest


def score(path, name, unit, loinc):
    """The verdicts' counts, and the names whose first suggestion is not right."""
    known = {
        row["code"]: row["testcd"] for row in read_seed("tests") if (row["system"], row["domain"]) == ("LOINC", "LB")
    }
    with Path(path).open(encoding="utf-8-sig", newline="") as lines:
        asked = {(row[name], row[unit], known[row[loinc]]) for row in csv.DictReader(lines) if row[loinc] in known}
    verdicts, misses = Counter(), []
    for text, stated_unit, right in sorted(asked):
        first = next((each.split()[0] for each in suggest("LBTESTCD", text, stated_unit or None)), None)
        verdicts["right" if first == right else "wrong" if first else "none"] += 1
        misses += [(text, stated_unit, right, first)] * (first != right)
    return verdicts, misses


if __name__ == "__main__":
    verdicts, misses = score(*sys.argv[1:])
    for miss in misses:
        print(*miss, sep=" | ")
    print(", ".join(f"{name} {count} ({count / verdicts.total():.0%})" for name, count in verdicts.most_common()))
