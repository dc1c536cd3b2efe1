"""The pages of the variables and their graphs. They hold names, and no patient's data."""

from rwd2cdisc.audit.derivations import Derivations
from rwd2cdisc.datasets.input_graph import Node
from rwd2cdisc.pages.request import Request
from rwd2cdisc.pages.variable_graph import lay_out_graph


def variables(request: Request) -> str:
    trail, derivations = request.trail, Derivations(request.trail)
    dataset = trail.dataset(request.text("dataset") or "DM")
    rows = [
        described | {"inputs": derivations.graph.inputs(Node("variable", *key))}
        for key, described in derivations.described.items()
        if key[0] == dataset and key in derivations.inputs
    ]
    return request.page("variables", dataset=dataset, datasets=trail.datasets, rows=rows)


def variable(request: Request) -> str:
    dataset, derivations = request.trail.dataset(request.text("dataset")), Derivations(request.trail)
    name = derivations.variable(dataset, request.text("variable"))
    node = Node("variable", dataset, name)
    return request.page(
        "variable",
        about=derivations.described[dataset, name],
        is_whole=derivations.is_whole,
        graph=lay_out_graph(derivations.graph, node),
        readers=[reader for reader, read in derivations.graph.edges.items() if node in read],
    )
