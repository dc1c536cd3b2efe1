"""Each folder of models reads only from itself and from earlier ones."""

from pathlib import PurePosixPath

from rwd2cdisc.store.dbt_files import load_manifest

FOLDERS = ["staging", "people", "facts", "coding", "screening", "merges", "cohort", "rows", "sdtm", "adam", "audit"]
MODELS = {key: node for key, node in load_manifest()["nodes"].items() if node["resource_type"] == "model"}


def folder(model):
    layer, *within = PurePosixPath(model["path"]).parent.parts
    return within[0] if layer == "intermediate" else layer


def reads():
    return [(model, MODELS[key]) for model in MODELS.values() for key in model["depends_on"]["nodes"] if key in MODELS]


def test_no_model_reads_from_a_later_folder():
    assert {folder(model) for model in MODELS.values()} == set(FOLDERS)
    backwards = [(one["name"], other["name"]) for one, other in reads() if FOLDERS.index(folder(other)) > FOLDERS.index(folder(one))]  # fmt: skip
    assert backwards == []


def test_adam_reads_no_patient_data_but_sdtm():
    """int_own_findings holds the sponsor's domains of SDTM, whose names vary."""
    read = {folder(other) for one, other in reads() if folder(one) == "adam" and other["name"] != "int_own_findings"}
    assert read == {"sdtm", "adam"}
    parents = {key for model in MODELS.values() if folder(model) == "adam" for key in model["depends_on"]["nodes"]}
    assert {key for key in parents - MODELS.keys() if ".settings." not in key} == {"seed.rwd2cdisc.charlson"}
