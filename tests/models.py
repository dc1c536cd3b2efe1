"""A warehouse built in this process, as a run would leave it."""

from rwd2cdisc import dbt_files
from rwd2cdisc.direct_build import build_node, compiled_nodes, load_inputs


def build_warehouse(study, out, build=build_node):
    db = load_inputs(study, out)
    for node in compiled_nodes():
        build(db, node)
        if node["schema"] == "adam":
            program = dbt_files.compiled_model(out.work, "adam", node["name"])
            program.parent.mkdir(parents=True, exist_ok=True)
            program.write_text(node["compiled_code"])
    return db
