"""A YAML file as plain data, with the line of each value."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from rwd2cdisc.errors import InputError

SIZE_LIMIT = 2**20
NODE_LIMIT = 100_000
Place = tuple[str | int, ...]


class Document:
    """A YAML tree with every scalar kept as text, so that `007`, `NO` and `1.10` stay as written."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.lines: dict[Place, int] = {}
        try:
            root = yaml.compose(self._bytes(), yaml.SafeLoader)
            self.data = {} if root is None else self._value(root, ())
        except yaml.MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            raise InputError(
                f"{path}, line {line}: not valid YAML: {error.problem}.\n"
                "Indent with spaces, close every bracket, and quote text that holds a colon."
            ) from None
        except yaml.YAMLError:
            raise InputError(f"{path} is not UTF-8 or UTF-16 text. Save it as UTF-8.") from None
        except RecursionError:
            raise InputError(f"{path} is nested too deeply, or an anchor refers to itself. Flatten it.") from None

    def _bytes(self) -> bytes:
        try:
            with self.path.open("rb") as file:
                content = file.read(SIZE_LIMIT + 1)
        except OSError as error:
            raise InputError(f"{self.path} cannot be read: {error.strerror}. Check the path.") from None
        if len(content) > SIZE_LIMIT:
            raise InputError(f"{self.path} is larger than the limit of 1 MiB. Check that it is the right file.")
        return content

    def _value(self, node: yaml.Node, place: Place) -> Any:
        self.lines.setdefault(place, node.start_mark.line + 1)
        if len(self.lines) > NODE_LIMIT:
            raise InputError(f"{self.path} expands to more than {NODE_LIMIT:,} values. Use fewer anchors.")
        if isinstance(node, yaml.ScalarNode):
            return None if node.tag.endswith(":null") else node.value
        if isinstance(node, yaml.SequenceNode):
            return [self._value(item, (*place, index)) for index, item in enumerate(node.value)]
        # A null is as good as no key, except in a sensitivity analysis, where it removes the study's own value.
        keeps_null = len(place) == 2 and place[0] == "sensitivity"
        return {key: value for key, value in self._items(node, place) if value is not None or keeps_null}

    def _items(self, node: yaml.Node, place: Place) -> Iterator[tuple[str, Any]]:
        own = set()
        for key, value in sorted(node.value, key=lambda pair: pair[0].value != "<<"):
            name, line = str(key.value), key.start_mark.line + 1
            if name == "<<":
                for base in value.value if isinstance(value, yaml.SequenceNode) else [value]:
                    if not isinstance(base, yaml.MappingNode):
                        raise InputError(f'{self.path}, line {line}: "<<" takes a block of keys.')
                    yield from self._items(base, place)
                continue
            if name in own:
                raise InputError(f'{self.path}, line {line}: "{name}" is given twice. Remove or rename one.')
            own.add(name)
            self.lines[(*place, name)] = line
            yield name, self._value(value, (*place, name))

    def line_of(self, place: Place) -> int:
        """Of the place itself, or of the nearest block around it."""
        return next((self.lines[place[:n]] for n in range(len(place), -1, -1) if place[:n] in self.lines), 1)

    def describe(self, place: Place, message: str) -> str:
        return f"{self.path}, line {self.line_of(place)}, {'.'.join(map(str, place)) or 'top level'}: {message}"

    def values(self) -> Iterator[tuple[Place, str]]:
        """Each single value with its place."""
        return _leaves(self.data, ())


def _leaves(value: Any, place: Place) -> Iterator[tuple[Place, str]]:
    if isinstance(value, dict | list):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _leaves(each, (*place, key))
    elif value is not None:
        yield place, value
