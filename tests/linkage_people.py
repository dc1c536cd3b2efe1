"""Two sources of made-up people with known pairs. `python tests/linkage_people.py` prints precision and recall."""

import random
import tempfile
from datetime import date, timedelta
from pathlib import Path

SYLLABLES = "an bel car dan el fer gor han is jo kar lin mar nor ol per ros san tor val wen yas".split()
HEADER = "person_id,first_name,last_name,birth_date,address,zip"


def _names(count, rng):
    return ["".join(rng.choices(SYLLABLES, k=rng.choice((2, 2, 3)))).title() for _ in range(count)]


def _common(names, rng):
    return names[int(len(names) * rng.random() ** 2.5)]


def _mistyped(text, rng):
    at, alphabet = rng.randrange(1, len(text) - 1), "0123456789" if text[0].isdigit() else "aeioulnrst"
    return text[:at] + rng.choice(
        (text[at + 1 :], rng.choice(alphabet) + text[at + 1 :], text[at + 1] + text[at] + text[at + 2 :])
    )


def invent_sources(folder, count, rng):
    """Half of a's people are in b too. There 10% of each name and 5% of birth dates are mistyped, 3% have a new family
    name, 20% have moved and 10% have no address. Of b's others, 5% are twins and 5% children of one of a's."""
    given, family, streets = _names(400, rng), _names(2000, rng), _names(300, rng)

    def home():
        return [f"{rng.randrange(1, 999)} {rng.choice(streets)} St", str(rng.randrange(10000, 10050))]

    def person():
        return [_common(given, rng), _common(family, rng), date(1930, 1, 1) + timedelta(rng.randrange(30000)), *home()]

    people, others = {str(n): person() for n in range(count)}, {}
    for id, (first, last, born, *address) in list(people.items())[: count // 2]:
        first, last = (_mistyped(name, rng) if rng.random() < 0.1 else name for name in (first, last))
        last = rng.choice(family) if rng.random() < 0.03 else last
        born = born + timedelta(rng.choice((-10, -1, 1, 365))) if rng.random() < 0.05 else born
        others[id] = [first, last, born, *rng.choices([address, home(), ["", ""]], [7, 2, 1])[0]]
    for id, (first, last, born, *address) in list(people.items())[count // 2 :]:
        kind = rng.choices(["twin", "child", "other"], [5, 5, 90])[0]
        relatives = {
            "twin": [rng.choice(given), last, born, *address],
            "child": [first, last, born + timedelta(9500), *address],
        }
        others[kind + id] = relatives.get(kind) or person()
    for name, rows in {"a": people, "b": others}.items():
        (folder / name).mkdir()
        (folder / name / "persons.csv").write_text(
            "\n".join([HEADER, *(",".join(map(str, [id, *row])) for id, row in rows.items())])
        )
    return {f"a:{id} b:{id}" for id in people if id in others}


if __name__ == "__main__":
    from studies import Study

    with tempfile.TemporaryDirectory() as scratch:
        study = Study(Path(scratch))
        pairs = invent_sources(study.folder, 20_000, random.Random(2))
        study.source("a", "tables").source("b", "tables").build(linkage={"probabilistic": True})
        rows = study.rows("select person_key || ' ' || other_key, doubt is null from intermediate.int_links")
    found, listed = ({pair for pair, is_linked in rows if is_linked == wanted} for wanted in (True, False))
    print(f"precision {len(found & pairs) / len(found):.4f}, recall {len(found & pairs) / len(pairs):.4f}")
    print(
        f"{len(listed)} pairs to review, of which {len(listed & pairs)} are true; {len(pairs - found - listed)} missed"
    )
