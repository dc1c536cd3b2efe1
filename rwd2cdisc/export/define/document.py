"""define.xml, validated against its schema, with its stylesheet."""

import shutil
from collections.abc import Mapping
from datetime import datetime
from functools import partial
from pathlib import Path

from lxml import etree

from rwd2cdisc import __version__
from rwd2cdisc.database import Connection
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.errors import ConformanceError
from rwd2cdisc.export.define.elements import Element, declare_results, description, element
from rwd2cdisc.export.define.items import Items
from rwd2cdisc.export.define.page import STANDARD_FILES, STYLESHEET, parse_define
from rwd2cdisc.export.define.results import Results
from rwd2cdisc.export.define.value_lists import ValueLists
from rwd2cdisc.study.model import Identity
from rwd2cdisc.terminology.codelists import ADAM_VERSION, Terminology

_SCHEMA = STANDARD_FILES / "validate/schema/cdisc-define-2.1/define2-1-0.xsd"
_SCHEMA_WITH_RESULTS = STANDARD_FILES / "validate/schema/cdisc-arm-1.0/arm1-0-0.xsd"
_WITH_RESULTS = "define-arm.xml"
_GUIDE_OID, _DEVICES_OID = "STD.IG", "STD.IG.MD"
_CLASSES = (
    *("TRIAL DESIGN", "SPECIAL PURPOSE", "INTERVENTIONS", "EVENTS", "FINDINGS", "FINDINGS ABOUT", "RELATIONSHIP"),
    "STUDY REFERENCE",
    *("SUBJECT LEVEL ANALYSIS DATASET", "BASIC DATA STRUCTURE", "OCCURRENCE DATA STRUCTURE", "ADAM OTHER"),
)


def _group(table: Table, items: Items, value_lists: ValueLists) -> Element:
    dataset, name = table.dataset, table.name
    keys = [key for key in dataset.keys if dataset.has(key)]
    is_standard = dataset.is_analysis or bool(table.parent) or (name[0] not in "XYZ" and name != "LC")
    references = []
    for number, variable in enumerate((items.as_made(name, each) for each in dataset.variables), 1):
        oid = f"IT.{name}.{variable.name}"
        # The model has the supplemental variables too, which may share a codelist.
        codelist = items.codelist_of(
            dataset if dataset.is_derived else items.datasets.get(name, dataset), variable, table.census
        )
        values = value_lists.of(table, variable)
        items.define(
            oid, variable, items.shape(table, variable), codelist, values, comment=items.comment(name, variable)
        )
        references.append(
            element(
                "ItemRef",
                ItemOID=oid,
                OrderNumber=number,
                Mandatory="Yes" if variable.core == "Req" else "No",
                KeySequence=keys.index(variable.name) + 1 if variable.name in keys else None,
                MethodOID=items.method(name, variable),
                Role=variable.role,
            )
        )
    return element(
        "ItemGroupDef",
        description(dataset.label),
        *references,
        element("Alias", Context="DomainDescription", Name=items.datasets[table.parent].label)
        if table.parent
        else None,
        element(
            "def_Class", element("def_SubClass", Name=dataset.subclass) if dataset.subclass else None, Name=dataset.kind
        ),
        element("def_leaf", element("def_title", text=table.file_name), ID=f"LF.{name}", xlink_href=table.file_name),
        OID=f"IG.{name}",
        Name=name,
        Domain=None if dataset.is_analysis or name == "RELREC" else table.parent or name,
        SASDatasetName=name,
        Repeating="Yes" if dataset.has("USUBJID") and name not in ("DM", "ADSL") else "No",
        IsReferenceData="No" if dataset.has("USUBJID") else "Yes",
        Purpose="Analysis" if dataset.is_analysis else "Tabulation",
        def_Structure=dataset.structure,
        def_StandardOID=_DEVICES_OID if name == "DI" else _GUIDE_OID if is_standard else None,
        def_IsNonStandard=None if is_standard else "Yes",
        def_ArchiveLocationID=f"LF.{name}",
    )


def _standards(model: str, terminology: Terminology, has_devices: bool) -> Element:
    guide, version = {"SDTM": ("SDTMIG", "3.4"), "ADaM": ("ADaMIG", "1.3")}[model]
    sets = {"SDTM": terminology.version} | ({"ADaM": ADAM_VERSION} if model == "ADaM" else {})
    return element(
        "def_Standards",
        element("def_Standard", OID=_GUIDE_OID, Name=guide, Type="IG", Version=version, Status="Final"),
        element("def_Standard", OID=_DEVICES_OID, Name="SDTMIG-MD", Type="IG", Version="1.1", Status="Final")
        if has_devices
        else None,
        *(
            element(
                "def_Standard",
                OID=f"STD.CT.{name}",
                Name="CDISC/NCI",
                Type="CT",
                PublishingSet=name,
                Version=date,
                Status="Final",
            )
            for name, date in sets.items()
        ),
    )


def _document(
    db: Connection,
    study: Identity,
    tables: list[Table],
    terminology: Terminology,
    created: datetime,
    documents: Mapping[str, str],
    results: Results,
) -> Element:
    model = "ADaM" if tables[0].dataset.is_analysis else "SDTM"
    items = Items(db, terminology)
    value_lists = ValueLists(items)
    ordered = sorted(tables, key=lambda table: (_CLASSES.index(table.dataset.kind), table.name))
    groups = [_group(table, items, value_lists) for table in ordered]
    leaves = [
        element("def_leaf", element("def_title", text=title), ID=f"LF.{Path(href).stem}", xlink_href=href)
        for href, title in documents.items()
    ]
    version = element(
        "MetaDataVersion",
        _standards(model, terminology, any(table.name == "DI" for table in tables)),
        element("def_SupplementalDoc", *(element("def_DocumentRef", leafID=leaf.get("ID")) for leaf in leaves)),
        *value_lists.lists,
        *value_lists.clauses.values(),
        *results.clauses.values(),
        *groups,
        *items.definitions,
        *items.codelists.values(),
        *items.methods.values(),
        *items.comments,
        *results.comments,
        *leaves,
        *results.last,
        OID=f"MDV.{study.id}.{model}",
        Name=f"Study {study.id}, {model} data definitions",
        def_DefineVersion="2.1.0",
    )
    names = {"StudyName": study.id, "StudyDescription": study.title, "ProtocolName": study.id}
    variables = element("GlobalVariables", *(element(tag, text=text) for tag, text in names.items()))
    return element(
        "ODM",
        element("Study", variables, version, OID=f"STUDY.{study.id}"),
        ODMVersion="1.3.2",
        FileType="Snapshot",
        FileOID=f"DEFINE.{study.id}.{model}",
        CreationDateTime=f"{created:%Y-%m-%dT%H:%M:%SZ}",
        Originator=study.sponsor,
        SourceSystem="rwd2cdisc",
        SourceSystemVersion=__version__,
        def_Context="Submission",
    )


def _write(root: Element, path: Path) -> Path:
    if has_results := root.find(".//{*}AnalysisResultDisplays") is not None:
        declare_results(root)
    root.addprevious(etree.ProcessingInstruction("xml-stylesheet", f'type="text/xsl" href="{STYLESHEET.name}"'))
    path.write_bytes(etree.tostring(root.getroottree(), xml_declaration=True, encoding="UTF-8", pretty_print=True))
    schema = etree.XMLSchema(etree.parse(_SCHEMA_WITH_RESULTS if has_results else _SCHEMA))
    if not schema.validate(parse_define(path)):
        raise ConformanceError(f"{path.name} does not match the Define-XML 2.1 schema:\n{schema.error_log}"[:1000])
    return path


def write_define(
    db: Connection,
    study: Identity,
    tables: list[Table],
    terminology: Terminology,
    created: datetime,
    documents: Mapping[str, str],
    folder: Path,
    results_in_define: bool = False,
) -> Path:
    """`documents` has the title of each file that it links to, by its path from the folder.

    The schema of Define-XML alone rejects analysis results. So unless they are to be in define.xml, that links to a
    copy of itself which has them. It gives the file that holds the most.
    """
    shutil.copyfile(STYLESHEET, folder / STYLESHEET.name)
    document = partial(_document, db, study, tables, terminology, created)
    results = Results(db, tables[0].dataset.is_analysis, "LF.adrg" if "adrg.pdf" in documents else None)
    if results_in_define or not results.last:
        return _write(document(documents, results), folder / "define.xml")
    linking = {**documents, _WITH_RESULTS: "Analysis Results Metadata"}
    _write(document(linking, Results(db, False, None)), folder / "define.xml")
    return _write(document(documents, results), folder / _WITH_RESULTS)
