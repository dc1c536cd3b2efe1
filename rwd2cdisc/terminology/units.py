"""Conversion between CDISC unit terms."""

import re
from functools import cache
from pathlib import Path

import pint

# A source's G/L is grams in a protein and giga (10^9) in a cell count. The target's dimension tells which.
_READINGS = {"G/L": ("g/L", "10^9/L")}
_WHOLE_TERMS = {"%": "percent", "fraction of 1": "fraction", "L/L": "fraction", "RATIO": "ratio"}
_TEMPERATURES = {"C": "degC", "F": "degF", "K": "kelvin"}
_FACTOR = re.compile(r"(?:10\^(\d{1,2})|(\d+(?:\.\d+)?))? ?([A-Za-z][A-Za-z ]*?)?([23])?")


@cache
def _registry() -> pint.UnitRegistry[float]:
    return pint.UnitRegistry(Path(__file__).with_name("units.txt"))


def _quantity(part: str) -> pint.Quantity[float] | None:
    """One side of a slash, such as `mg`, `10^9`, `1.73 m2` or nothing."""
    if not (found := _FACTOR.fullmatch(part.strip())):
        return None
    power, number, name, exponent = found.groups()
    size = 10.0 ** int(power) if power else float(number or 1)
    try:
        unit = _registry().Unit(name.replace(" ", "_") if name else "")
    except (pint.PintError, ValueError):
        return None
    return _registry().Quantity(size, unit ** int(exponent or 1)) if size else None


def _ratio(source: str, target: str, molar_mass: float | None, charge: float | None) -> float | None:
    have, want = _quantity(source), _quantity(target)
    if have is None or want is None:
        return None
    measure = _registry().Quantity
    mass = measure(molar_mass, "g/mol") if molar_mass else measure(1.0)
    valence = measure(charge, "Eq/mol") if charge else measure(1.0)
    for bridge in (measure(1.0), mass, valence, mass / valence):
        for bridged in (have * bridge, have / bridge):
            if bridged.dimensionality == want.dimensionality:
                return float((bridged / want).to("").magnitude)
    return None


def _linear(source: str, target: str, molar_mass: float | None, charge: float | None) -> float | None:
    """Each side of a slash converts by itself, so that mg/g never cancels into a plain number like mmol/mol."""
    have, want = (_WHOLE_TERMS.get(unit, unit).split("/") for unit in (source, target))
    if len(have) != len(want) or not (factor := _ratio(have[0], want[0], molar_mass, charge)):
        return None
    same_kind = _ratio(have[0], want[0], None, None) is not None
    for below_have, below_want in zip(have[1:], want[1:], strict=True):
        # In a ratio to creatinine, such as mg/g to g/mol, the molar mass is that of the divisor.
        if not (divisor := _ratio(below_have, below_want, molar_mass if same_kind else None, None)):
            return None
        factor /= divisor
    return factor


def conversion(source: str, target: str, molar_mass: float | None, charge: float | None) -> list[float] | None:
    """[factor, offset] from one unit to another, or None where the two do not measure the same thing."""
    if source == target:
        return [1.0, 0.0]
    if source in _TEMPERATURES and target in _TEMPERATURES:
        zero, hundred = (_registry().convert(n, _TEMPERATURES[source], _TEMPERATURES[target]) for n in (0.0, 100.0))
        return [(hundred - zero) / 100, zero]
    for reading in _READINGS.get(source, (source,)):
        if factor := _linear(reading, target, molar_mass, charge):
            return [float(f"{factor:.14g}"), 0.0]
    return None
