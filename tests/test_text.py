import random

import pytest

from rwd2cdisc.spreadsheet_text import as_text, from_text
from rwd2cdisc.text import VALUE_LIMIT, fold, split


@pytest.mark.parametrize(
    ("text", "folded"),
    [
        ("Ménière", "Meniere"),
        ("5 μg", "5 ug"),
        ("10⁹/L", "10^9/L"),
        ("1½", "1 1/2"),
        ("a\r\nb", "a b"),
        ("≠ 0", "!= 0"),
    ],
)
def test_folding_keeps_the_meaning(text, folded):
    assert fold(text) == folded


@pytest.mark.parametrize("seed", range(30))
def test_any_text_becomes_printable_pieces_that_lose_no_character(seed):
    rng = random.Random(seed)
    alphabet = [" ", "a", "-", *(chr(rng.randrange(1, 0xD000)) for _ in range(5))]
    folded = fold("x" + "".join(rng.choices(alphabet, k=rng.randrange(900))))
    pieces = split(folded)
    assert folded.isascii() and folded.isprintable()
    assert all(0 < len(piece) <= VALUE_LIMIT for piece in pieces)
    assert "".join(pieces).replace(" ", "") == folded.replace(" ", "")


@pytest.mark.parametrize(
    ("cell", "written"), [("=1+1", "'=1+1"), ("'=a", "''=a"), ("-x", "'-x"), ("-5.1", "-5.1"), ("'a", "'a")]
)
def test_a_formula_stays_text_and_comes_back_unchanged(cell, written):
    assert as_text(cell) == written
    assert from_text(written) == cell
