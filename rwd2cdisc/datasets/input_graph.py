"""The way from a variable to the source fields and the settings behind it. It holds names, and no patient's values."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

from rwd2cdisc.datasets.inputs import Input
from rwd2cdisc.datasets.provenance import CONSTANT, Place


class Node(NamedTuple):
    kind: str
    """One of variable, evidence, field, setting and fixed."""
    group: str
    """A variable's dataset, a field's source, or the use of some evidence."""
    name: str


def _name(place: Place) -> str:
    """A constant's value is left out, as it may be the id of a device's one wearer."""
    is_constant = place.place.startswith(CONSTANT)
    return f"{place.kind}.{place.field}, a constant of the profile" if is_constant else f"{place.kind}.{place.place}"


class InputGraph:
    def __init__(
        self, inputs: Iterable[Input], places: Iterable[Place], feeds: Mapping[str, Collection[tuple[str, str]]]
    ) -> None:
        """`feeds` has the sources and kinds of the records behind each dataset."""
        self.places: dict[tuple[str, str], list[Place]] = defaultdict(list)
        for place in places:
            self.places[place.entity, place.field].append(place)
        self.edges: dict[Node, dict[Node, None]] = defaultdict(dict)
        for each in inputs:
            self._add(each, feeds.get(each.dataset, ()))

    def _fields(self, stated: Input) -> Iterator[Place]:
        for entity in stated.entities.split():
            for field in stated.fields.split():
                yield from self.places.get((entity, field), ())

    def _add(self, stated: Input, feeds: Collection[tuple[str, str]]) -> None:
        reader = Node("variable", stated.dataset, stated.variable)
        places = [each for each in self._fields(stated) if stated.kind == "evidence" or each[:2] in feeds]
        fields = [Node("field", each.source, _name(each)) for each in places]
        if stated.kind == "evidence":
            self.edges[evidence := Node("evidence", stated.input, stated.fields)] |= dict.fromkeys(fields)
            read = [evidence]
        elif stated.kind == "setting":
            read = [Node("setting", "study.yaml", stated.setting)]
        elif stated.kind == "fixed":
            read = [Node("fixed", "", stated.input)]
        else:
            read = fields + [Node("variable", *each) for each in stated.variables]
        self.edges[reader] |= dict.fromkeys(read)

    def inputs(self, node: Node) -> list[Node]:
        return list(self.edges.get(node, ()))

    def behind(self, node: Node, stops: Collection[Node] = ()) -> list[Node]:
        """All that it is made from, the nearest first. The way ends at any of the `stops`."""
        found = dict.fromkeys([node])
        for each in (waiting := [node]):
            if each == node or each not in stops:
                waiting += (new := [it for it in self.inputs(each) if it not in found])
                found |= dict.fromkeys(new)
        return list(found)[1:]
