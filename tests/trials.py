"""A small trial for tests, as SAS transport files or Dataset-JSON."""

import json

import pandas as pd
import pyreadstat

_NUMBERS = ("SEQ", "AGE", "STRESN", "DOSE", "VISITNUM", "TAETORD", "DY", "PTCD")
DM = [
    "USUBJID,SUBJID,SITEID,AGE,AGEU,SEX,COUNTRY,ARMCD,ARM,ACTARMCD,ACTARM,RFSTDTC,RFENDTC,DTHDTC,DTHFL",
    "X-1,1,7,91,YEARS,F,USA,HI,High,HI,High,2023-01-10,2023-03-10,,",
]
ARM = {"code": "NEW", "name": "New drug", "trial": {"source": "trial", "arms": ["HI"]}}


def frame(name, lines):
    """A header and rows. STUDYID is added, and DOMAIN where the dataset has one."""
    header, *rows = (line.split(",") for line in lines)
    table = pd.DataFrame(rows, columns=header)
    for column in (each for each in header if each.endswith(_NUMBERS)):
        table[column] = table[column].map(lambda cell: float(cell) if cell else float("nan"))
    if "RDOMAIN" not in header:
        table.insert(0, "DOMAIN", name[:2].upper())
    table.insert(0, "STUDYID", "X")
    return table


def write_xpt(path, lines):
    path.parent.mkdir(parents=True, exist_ok=True)
    pyreadstat.write_xport(frame(path.stem, lines), path, table_name=path.stem.upper(), file_format_version=5)


def dataset_json(name, lines, layout="1.1"):
    table = frame(name, lines)
    rows = [[None if cell != cell else cell for cell in row] for row in table.to_numpy().tolist()]
    types = {column: "double" if column.endswith(_NUMBERS) else "string" for column in table}
    head = {"name": name.upper(), "label": "A dataset", "records": len(rows)}
    if layout == "1.0":
        items = [{"name": it, "type": kind} for it, kind in ({"ITEMGROUPDATASEQ": "integer"} | types).items()]
        group = head | {"items": items, "itemData": [[number, *row] for number, row in enumerate(rows, 1)]}
        return json.dumps({"datasetJSONVersion": "1.0.0", "clinicalData": {"itemGroupData": {"IG": group}}})
    head |= {"datasetJSONVersion": "1.1.0", "columns": [{"name": it, "dataType": kind} for it, kind in types.items()]}
    return "\n".join(map(json.dumps, [head, *rows] if layout == "lines" else [head | {"rows": rows}]))


def add_trial(study, **datasets):
    """With one subject, unless `dm` is given."""
    for name, lines in ({"dm": DM} | datasets).items():
        if lines:
            write_xpt(study.folder / "trial" / f"{name}.xpt", lines)
    study.settings.setdefault("cohort", {"arms": [ARM], "end_date": "2024-01-01"})
    return study.source("trial", "sdtm", kind="trial")
