"""The entries of code lists as papers print them and spreadsheets save them."""

import random
import re

import pytest

from rwd2cdisc.terminology.check_digits import passes_luhn, passes_verhoeff
from rwd2cdisc.terminology.code_entries import read_entries
from rwd2cdisc.terminology.code_shapes import SHAPES


def finds(entries, key):
    return any(
        re.fullmatch(each.code.replace("_", ".").replace("%", ".*"), key)
        if each.is_pattern
        else each.code <= key and key[: len(each.last_code)] <= each.last_code
        if each.last_code
        else key == each.code or (each.is_prefix and key.startswith(each.code))
        for entry in entries
        for each in entry.sought
    )


@pytest.mark.parametrize(
    "cell",
    [
        *("I60-I69", "I60–I69", "I60 — I69", "i60 to i69", "I60 through I69", "I60-69", "I60.x-I69.x", "I60*-I69*"),
        *("I60.0-I69.9", "I60.- - I69.-", "I60.--I69.-", "I60.- to I69.-", "Ｉ６０～Ｉ６９", "I60X-I69X", "I6x", "I6%"),
        *("I60-I62, I63.x; I64X|I65-I69", "I60-I64\nI65-I69", "I60-I64 and I65-I69", "I60-I64 I65-I69", "I60%-I69%"),
    ],
)
def test_each_way_of_writing_a_block_finds_the_same_codes(cell):
    entries = read_entries("ICD-10-CM", cell)
    assert not any(each.fault for each in entries)
    keys = ["I5A", "I59", "I60", "I6000", "I639", "I64", "I69398", "I70", "G459"]
    assert [key for key in keys if finds(entries, key)] == ["I60", "I6000", "I639", "I64", "I69398"]


@pytest.mark.parametrize(
    ("system", "cell", "found", "missed"),
    [
        ("ICD10CM", "I60.2-I61.1", "I602 I609 I610 I6119", "I60 I601 I612"),
        ("ICD10CM", "I42.5-9", "I425 I429", "I424 I43"),
        ("ICD10CM", "I10.0-I15.9", "I10 I159", "I16"),
        ("ICD10CM", "C77-C80", "C770 C801", "C7A00 C7B00"),
        ("ICD10CM", "C43-C44", "C4A0 C4491", "C45"),
        ("ICD10CM", "A00-B99", "A000 B20 B999", "C00"),
        ("ICD10CM", "J40-J4A", "J40 J4A0 J471", "J60"),
        ("ICD10CM", "I21.x", "I21 I214 I21A1", "I22"),
        ("ICD10CM", "I21.X", "I214", "I22"),
        ("ICD10CM", "I21.-", "I214", "I22"),
        ("ICD10CM", "I21 .4", "I214", "I21"),
        ("ICD10CM", "I21 I22", "I21 I22", "I214"),
        ("ICD10CM", "T36.0X1A", "T360X1A", "T36011A T360X1D"),
        ("ICD10CM", "M21.6x1", "M216X1", "M21611"),
        ("ICD10CM", "M21.6X", "M216X1", "M21611"),
        ("ICD10CM", "W19.XXXA", "W19XXXA", "W19XXXD W19000A"),
        ("ICD10CM", "T36.0X1x", "T360X1D", "T360X2D"),
        ("ICD10CM", "S72.xxxA", "S72001A S728X1A", "S72001D"),
        ("ICD10CM", "F1x.2x", "F1020 F19239", "F1010"),
        ("ICD10CM", "X60-X84", "X60 X838XXA", "A60 X85"),
        ("ICD10CM", "X78.x", "X780XXA", "A780"),
        ("ICD10", "W19X", "W19", "W18"),
        ("ICD10", "I64X*", "I64", "I65"),
        ("ICD10", "I64X", "I64", "I65"),
        ("ICD10", "A17.0† G01*", "A170 G01", "A171"),
        ("ICD10", "A17.0+", "A170", "A171"),
        ("ICD10PCS", "0DB68ZX", "0DB68ZX", "0DB68ZZ"),
        ("ICD10PCS", "0db68zx", "0DB68ZX", "0DB68ZZ"),
        ("ICD10PCS", "0DBx8ZZ", "0DB68ZZ", "0DB68ZX"),
        ("ICD10PCS", "0210XXX", "0210093", "0211093"),
        ("ICD9CM", "430-438", "430 43491 4389", "4299 440"),
        ("ICD9CM", "430.0-438.9", "430 43891", "440"),
        ("ICD9CM", "42-44", "042 0449", "420 430"),
        ("ICD9CM", "410.x1", "41001 41091", "41000 4101 41101"),
        ("ICD9CM", "250.xx", "250 25000", "251"),
        ("ICD9CM", "E880-E888", "E8801 E8889", "8801 E890"),
        ("ICD9CM", "41.11", "04111", "4111"),
        ("ICD9PROC", "36.10-36.19", "3610 3619", "3609 362"),
        ("CPT", "99201-99215", "99201 99215", "99216 9920F"),
        ("CPT", "00100-01999", "00100 01999", "0100T"),
        ("HCPCS", "J9000-J9999", "J9035", "J8999"),
        ("HCPCS", "992xx", "99213", "99313"),
        ("ATC", "L01XX", "L01XX", "L01AA01"),
        ("ATC", "L01XX*", "L01XX02", "L01XA01"),
        ("ATC", "C10AAxx", "C10AA05", "C10AB05"),
        ("ATC", "C07-C09", "C07AB02 C09XA02", "C10AA05"),
        ("OPCS-4", "K40-K46", "K401 K469", "K471"),
        ("NDC", "0002-3227-30", "0002-3227-30", "0002"),
        ("NDC", "0002-3227*", "00002322730", "00002322830"),
        ("NDC", "0002-3227-xx", "00002322730", "00002322830"),
        ("LOINC", "2345–7", "2345-7", "2346"),
        ("SNOMED", "22298006 |Myocardial infarction, acute|", "22298006", "2229800"),
        ("SNOMED", "'1234571000000109", "1234571000000109", "1"),
        ("RxNorm", "11289.0", "11289", "112890"),
        ("Read", "G3…", "G3...00", "G31..00"),
        ("Read", "G30..", "G30..00 G30..11", "G300.00 g30..00"),
        ("Read", "1427000.0", "1427000", "1427011"),
        ("Read", "G30..%", "G30..00 G301.00", "G31..00"),
        ("Read", "G30X.00", "G30X.00", "G301.00 G30X.11"),
        ("LOCAL", "LAB-001", "LAB-001", "LAB"),
        ("LOCAL", "A1; A2%", "A1 A21", "A11"),
    ],
)
def test_an_entry_finds_its_codes_and_no_others(system, cell, found, missed):
    entries = read_entries(system, cell)
    assert [each.fault for each in entries if each.fault] == []
    assert [key for key in f"{found} {missed}".split() if finds(entries, key)] == found.split()


@pytest.mark.parametrize(
    ("system", "cells", "fault"),
    [
        ("ICD10CM", ["142.5", "ROO.O", "I2.14", "410.1", "I21 Acute infarction", "%", "I21.4O", "I21,4", ","], "form"),
        ("ICD10CM", ["I69-I60", "I60.9-I60.1"], "ends before"),
        ("ICD10CM", ["I60-stroke", "I60-438"], "not a range"),
        ("ICD9CM", ["I21.4", "42", "4101.1", "410,1"], "form"),
        ("ICD9CM", ["438-430"], "ends before"),
        ("ICD9CM", ["800-E999"], "across"),
        ("ICD10PCS", ["0210", "021O093"], "form"),
        ("CPT", ["100", "992130"], "form"),
        ("CPT", ["99213-25", "0001F-0015T"], "not a range"),
        ("NDC", ["2322730", "0002322730"], "11 digits"),
        ("NDC", ["0002-3227"], "add a *"),
        ("RXNORM", ["warfarin", "00002322730"], "form"),
        ("LOINC", ["2345-6"], "check digit"),
        ("LOINC", ["2345", "2345-07-01"], "form"),
        ("ATC", ["B01AA3", "BO1AA03"], "form"),
        ("READ", ["G30..0", "heart attack"], "form"),
        ("CTV3", ["XE0Uh%"], "children"),
        ("SNOMED", ["1.23456E+15", "1,23456E+15", "1234571000000100"], "spreadsheet"),
        ("SNOMED", ["22298007"], "check digit"),
        ("SNOMED", ["37436014"], "description"),
        ("SNOMED", ["22298006*"], "list each"),
        ("MEDCODEID", ["1.23456E+15", "1234571000000100"], "spreadsheet"),
        ("DRG", ["061-063", "61.x"], "range or a wildcard"),
    ],
)
def test_an_entry_that_is_no_code_is_named_and_sought_as_written(system, cells, fault):
    for cell in cells:
        [entry] = read_entries(system, cell)
        assert (entry.written, entry.sought[0].code) == (cell, cell.removesuffix("*"))
        assert fault in entry.fault, cell


def test_a_range_holds_just_the_codes_between_its_ends():
    chance = random.Random(1)
    for _ in range(300):
        first, last, *others = (chance.randrange(10, 9990) for _ in range(30))
        entries = read_entries("ICD9CM", f"{first / 10:05.1f}{chance.choice(['-', ' – ', ' to '])}{last / 10:05.1f}")
        assert bool(entries[0].fault) == (first > last)
        for code in (first - 1, first, last, last + 1, *others):
            assert finds(entries, f"{code:04}{chance.choice(['', '0', '9'])}") == (first <= code <= last)


@pytest.mark.parametrize(("passes", "code"), [(passes_verhoeff, "900000000000207008"), (passes_luhn, "694539")])
def test_a_check_digit_shows_any_one_wrong_digit(passes, code):
    changed = {code[:place] + digit + code[place + 1 :] for place in range(len(code)) for digit in "0123456789"}
    assert set(filter(passes, changed)) == {code}


def test_no_text_crashes_the_reader_or_is_lost_or_matches_everything():
    chance = random.Random(2)
    pieces = [*"IEVXxQ0149..--*%_ ,/†|+'²٣", "I21", "410", " to ", "99201"]
    for _ in range(20_000):
        cell = "".join(chance.choices(pieces, k=chance.randint(1, 6))).strip() or "?"
        entries = read_entries(chance.choice([*SHAPES, "CTV3", "LOCAL"]), cell)
        assert entries, cell
        assert all(entry.sought and all(each.code for each in entry.sought) for entry in entries), cell
