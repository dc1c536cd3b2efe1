"""YAML files read into typed models, with errors that name the line, the key and the remedy."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, TypeVar

import yaml
from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails, PydanticCustomError

from rwd2cdisc.errors import InputError, suggestion

SIZE_LIMIT = 2**20
NODE_LIMIT = 100_000
Place = tuple[str | int, ...]
ModelT = TypeVar("ModelT", bound=BaseModel)
T = TypeVar("T")
Several = Annotated[tuple[T, ...], BeforeValidator(lambda given: [given] if isinstance(given, str) else given)]
"""A list, of which one item may stand alone."""


class Settings(BaseModel):
    """A block of settings that refuses unknown keys."""

    model_config = ConfigDict(frozen=True, extra="forbid", str_strip_whitespace=True)

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, given: Any) -> Any:
        known = [field.alias or name for name, field in cls.model_fields.items()]
        for key in given if isinstance(given, dict) else ():
            if key not in known:
                context = {"key": key, "hint": suggestion(str(key), known)}
                raise PydanticCustomError("unknown_key", "unknown key. {hint}", context)
        return given


class _Document:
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
        return {key: value for key, value in self._items(node, place) if value is not None}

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

    def describe(self, error: ErrorDetails) -> str:
        place = tuple(part for part in error["loc"] if part not in ("[key]", "[name]", "[block]"))
        message = error["msg"].removeprefix("Value error, ")
        match error["type"]:
            case "unknown_key":
                place = (*place, error["ctx"]["key"])
            case "missing":
                message = "missing. Add it."
            case "literal_error":
                message = f'"{error["input"]}" is not known. Use {error["ctx"]["expected"]}.'
            case "too_long":
                most, given = error["ctx"]["max_length"], error["ctx"]["actual_length"]
                message = f"the limit is {most}, and {given or 'more'} are listed. Remove some."
            case "model_type" | "dict_type":
                message = "expected a block of keys and values."
            case "tuple_type" | "list_type":
                message = "expected a list, such as [a, b]."
        line = next((self.lines[place[:n]] for n in range(len(place), -1, -1) if place[:n] in self.lines), 1)
        return f"{self.path}, line {line}, {'.'.join(map(str, place)) or 'top level'}: {message}"


def load_yaml(path: Path, model: type[ModelT]) -> ModelT:
    """The file as a model. Validators find the file's folder in their context, under `folder`."""
    document = _Document(path)
    try:
        return model.model_validate(document.data, context={"folder": path.absolute().parent})
    except ValidationError as errors:
        raise InputError("\n".join(map(document.describe, errors.errors()[:10]))) from None
