"""YAML files read into typed models, with errors that name the line, the key and the remedy."""

from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any, Generic, NamedTuple, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails, PydanticCustomError

from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.yaml_document import NODE_LIMIT as NODE_LIMIT
from rwd2cdisc.yaml_document import SIZE_LIMIT as SIZE_LIMIT
from rwd2cdisc.yaml_document import Document
from rwd2cdisc.yaml_document import Place as Place

ModelT = TypeVar("ModelT", bound=BaseModel)
T = TypeVar("T")
_MOST_ROUNDS = 20
_MOST_IN_ONE_ERROR = 10
_OF_NAMED_PARTS = {"concept_sets", "tables", "rules", "join", "derive"}


def as_list(given: Any) -> Any:
    return [given] if isinstance(given, str) else given


Several = Annotated[tuple[T, ...], BeforeValidator(as_list)]
"""A list, of which one item may stand alone."""


class Mistake(NamedTuple):
    place: Place
    message: str
    meant: str | None = None
    """The key that a mistyped one likely stands for."""


def refuse(mistakes: Iterable[Mistake]) -> None:
    """Lets a validator report several mistakes, each at its own place within the validated value."""
    if found := list(mistakes):
        raise PydanticCustomError("several", "{first}", {"first": found[0].message, "mistakes": found})


def mistyped(key: str, known: Iterable[str], message: str) -> Mistake:
    names = list(known)
    near = get_close_matches(key.lower(), names, n=1)
    return Mistake((key,), f"{message} {suggestion(key, names)}", near[0] if near else None)


class Settings(BaseModel):
    """A block of settings that refuses unknown keys."""

    model_config = ConfigDict(frozen=True, extra="forbid", str_strip_whitespace=True)

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, given: Any) -> Any:
        known = [field.alias or name for name, field in cls.model_fields.items()]
        keys = given if isinstance(given, dict) else ()
        refuse(mistyped(str(key), known, "unknown key.") for key in keys if key not in known)
        return given


def mistakes_in(error: ErrorDetails) -> Iterator[Mistake]:
    place = tuple(part for part in error["loc"] if part not in ("[key]", "[name]", "[block]"))
    message = error["msg"].removeprefix("Value error, ")
    match error["type"]:
        case "several":
            yield from (each._replace(place=place + each.place) for each in error["ctx"]["mistakes"])
            return
        case "missing":
            message = "missing. Add it."
        case "literal_error":
            message = f'"{error["input"]}" is not known. Use {error["ctx"]["expected"]}.'
        case "too_long":
            most, given = error["ctx"]["max_length"], error["ctx"]["actual_length"]
            message = f"the limit is {most}, and {given or 'more'} are listed. Remove some."
        case "too_short":
            message = "it is empty. Fill it in."
        case "model_type" | "dict_type":
            message = "expected a block of keys and values."
        case "tuple_type" | "list_type":
            message = "expected a list, such as [a, b]."
    yield Mistake(place, message)


class TypedFile(Generic[ModelT]):
    """Finds all of a file's mistakes. One often hides others, so it is set aside and the rest is validated again."""

    def __init__(self, path: Path, model: type[ModelT], stand_ins: Mapping[Place, object] | None = None) -> None:
        """`stand_ins` has values for required keys that are wrong or missing. In its places, `*` is any key."""
        self.document, self.model, self.stand_ins = Document(path), model, stand_ins or {}
        self.mistakes: list[Mistake] = []
        self.set_aside: set[Place] = set()
        self.data: Any = None
        """As it was last validated."""
        self._renamed: dict[Place, str] = {}
        self._origins: dict[Place, Place] = {}

    def _stand_in(self, place: Place) -> object:
        return self.stand_ins.get(place) or self.stand_ins.get((*place[:1], "*", *place[2:]))

    def _without_mistakes(self, value: Any, origin: Place, place: Place) -> Any:
        self._origins[place] = origin
        if isinstance(value, list):
            kept = [(index, each) for index, each in enumerate(value) if (*origin, index) not in self.set_aside]
            return [self._without_mistakes(it, (*origin, index), (*place, n)) for n, (index, it) in enumerate(kept)]
        if not isinstance(value, dict):
            return value
        block: dict[str | int, Any] = {}
        for key, each in value.items():
            if (name := self._renamed.get((*origin, key)) or key) not in block and (*origin, key) not in self.set_aside:
                block[name] = self._without_mistakes(each, (*origin, key), (*place, name))
        lacking = (each for each in self.set_aside if each and each[:-1] == origin and each[-1] not in block)
        return block | {each[-1]: self._stand_in(each) for each in lacking if self._stand_in(each)}

    def origin(self, place: Place) -> Place:
        """Where a place of `data` is in the file."""
        size = next(size for size in range(len(place), -1, -1) if place[:size] in self._origins)
        return self._origins[place[:size]] + place[size:]

    def _follows_from_another(self, place: Place, message: str) -> bool:
        """A block may be wrong without the part that was set aside, and so is whatever names that part."""
        names = (each[-1] for each in self.set_aside if _OF_NAMED_PARTS & set(each[-2:-1]))
        return any(each[: len(place)] == place for each in self.set_aside) or any(f'"{it}"' in message for it in names)

    def reject(self, mistakes: Iterable[Mistake]) -> bool:
        """Sets aside places of `data`. Gives False if there is nothing left to try."""
        found = [(each, self.origin(each.place)) for each in mistakes]
        self.mistakes += [it._replace(place=at) for it, at in found if not self._follows_from_another(at, it.message)]
        before = len(self.set_aside) + len(self._renamed)
        for mistake, place in found:
            if mistake.meant and place not in self._renamed:
                self._renamed[place] = mistake.meant
                continue
            while place and place in self.set_aside:
                place = place[:-1]
            self.set_aside.add(place)
        return () not in self.set_aside and len(self.set_aside) + len(self._renamed) > before

    def settle(self) -> ModelT | None:
        """The model of what is left without the mistakes. Validators find the file's folder in their context."""
        for _ in range(_MOST_ROUNDS):
            self._origins = {}
            self.data = self._without_mistakes(self.document.data, (), ())
            try:
                return self.model.model_validate(self.data, context={"folder": self.document.path.absolute().parent})
            except ValidationError as errors:
                if not self.reject(each for error in errors.errors() for each in mistakes_in(error)):
                    break
        return None

    def messages(self) -> list[str]:
        ordered = sorted(self.mistakes, key=lambda each: self.document.line_of(each.place))
        return list(dict.fromkeys(self.document.describe(each.place, each.message) for each in ordered))


def load_yaml(path: Path, model: type[ModelT]) -> ModelT:
    """The file as a model. Validators find the file's folder in their context, under `folder`."""
    file = TypedFile(path, model)
    if (settled := file.settle()) is not None and not file.mistakes:
        return settled
    shown, rest = (messages := file.messages())[:_MOST_IN_ONE_ERROR], len(messages) - _MOST_IN_ONE_ERROR
    raise InputError("\n".join(shown + [f"There are {rest:,} more. `rwd2cdisc check` lists them all."] * (rest > 0)))
