"""Whether a unit and a typical value can be those of a test, by seeds/analytes.csv."""

from functools import cache

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.terminology.units import conversion

_ALSO_USUAL = {"C": ("F",), "kg": ("LB", "g"), "cm": ("in", "m"), "%": ("fraction of 1",)}


@cache
def analytes() -> dict[str, list[dict[str, str]]]:
    """By test code, a row for each specimen."""
    found: dict[str, list[dict[str, str]]] = {}
    for row in read_seed("analytes"):
        found.setdefault(row["testcd"], []).append(row)
    return found


@cache
def _terms() -> dict[str, str]:
    rows = (row for row in read_seed("value_mappings") if row["list"] in ("UNIT", "VSRESU") and row["target_value"])
    return {it.lower(): row["target_value"] for row in rows for it in row["source_values"].split("|")}


def _factors(row: dict[str, str], unit: str) -> list[float] | None:
    masses = [float(row[name]) if row[name] else None for name in ("molar_mass", "charge")]
    found = (conversion(each, row["standard_unit"], *masses) for each in (_terms().get(unit.lower(), unit), unit))
    return next(filter(None, found), None)


@cache
def _is_measurable(unit: str) -> bool:
    return (
        any(conversion(unit, other, None, None) for other in _standard_units() if other != unit)
        or unit in _standard_units()
    )


@cache
def _standard_units() -> frozenset[str]:
    rows = (row for rows in analytes().values() for row in rows)
    return frozenset(filter(None, (row[name] for row in rows for name in ("standard_unit", "conventional_unit"))))


def is_possible(testcd: str, unit: str | None, typical: float | None) -> bool | None:
    """None if the seed does not say. Without a unit, any of the test's usual ones may be meant."""
    rows = [row for row in analytes().get(testcd, ()) if row["standard_unit"] not in ("", "none")]
    if not rows or (unit and not _is_measurable(_terms().get(unit.lower(), unit))) or (not unit and typical is None):
        return None
    for row in rows:
        usual = (row["standard_unit"], row["conventional_unit"], *_ALSO_USUAL.get(row["standard_unit"], ()))
        for factor, offset in filter(None, (_factors(row, each) for each in ([unit] if unit else usual) if each)):
            if typical is None or float(row["low"] or "-inf") <= typical * factor + offset <= float(
                row["high"] or "inf"
            ):
                return True
    return False
