"""Positions within JSON text, so that a part of a document can be kept exactly as it was written."""

import json
import re
from collections.abc import Callable

import numpy as np

_DECODER = json.JSONDecoder(parse_float=str, parse_int=str)
_SPACE = re.compile(r"[ \t\r\n]*")
_ALL_BUT_BRACKETS = re.compile(r'(?:"(?:[^"\\\n]++|\\.)*+"?|[^"\[\]{}]++)++')


def depth_exceeds(text: str, limit: int) -> bool:
    if text.count("{") + text.count("[") <= limit:
        return False
    brackets = np.frombuffer(_ALL_BUT_BRACKETS.sub("", text).encode(), np.uint8)
    steps = np.where((brackets == ord("{")) | (brackets == ord("[")), np.int8(1), np.int8(-1))
    return bool(steps.cumsum(dtype=np.int32).max(initial=0) > limit)


def skip_space(text: str, at: int) -> int:
    space = _SPACE.match(text, at)
    return space.end() if space else at


def decode(text: str, at: int) -> tuple[object, int]:
    """The value that starts at a position, and the position after it."""
    return _DECODER.raw_decode(text, at)


def read_items(text: str, at: int, read: Callable[[int], int]) -> int:
    """Call `read` with the start of each item of the array or object at `at`; it returns the item's end."""
    closer = "]" if text[at] == "[" else "}"
    at = skip_space(text, at + 1)
    while not text.startswith(closer, at):
        at = skip_space(text, read(at))
        if text.startswith(",", at):
            at = skip_space(text, at + 1)
        elif not text.startswith(closer, at):
            raise json.JSONDecodeError(f"Expecting ',' or '{closer}'", text, at)
    return at + 1


def read_members(text: str, at: int, read: Callable[[object, int], int]) -> int:
    """Call `read` with each key of the object at `at` and the start of its value; it returns the value's end."""

    def member(start: int) -> int:
        key, end = decode(text, start)
        colon = skip_space(text, end)
        if not text.startswith(":", colon):
            raise json.JSONDecodeError("Expecting ':'", text, colon)
        return read(key, skip_space(text, colon + 1))

    return read_items(text, at, member)
