"""The check digits of SNOMED CT and LOINC."""

_SHUFFLE = (1, 5, 7, 6, 2, 8, 3, 0, 9, 4)


def _compose(first: int, second: int) -> int:
    """In the symmetries of a pentagon: 0 to 4 are its turns, and 5 to 9 its reflections."""
    turn = first + second if first < 5 else first - second
    return turn % 5 + 5 * ((first < 5) != (second < 5))


def passes_verhoeff(digits: str) -> bool:
    check = 0
    for place, digit in enumerate(map(int, reversed(digits))):
        shuffled = digit
        for _ in range(place % 8):
            shuffled = _SHUFFLE[shuffled]
        check = _compose(check, shuffled)
    return check == 0


def passes_luhn(digits: str) -> bool:
    return sum(sum(divmod(int(digit) * (1 + place % 2), 10)) for place, digit in enumerate(reversed(digits))) % 10 == 0
