"""The names of earlier releases. Code that imports one gets what it stood for, wherever that now lies."""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "conformance.define": "export.define.validation",
    "export.draft": "pipeline.draft",
    "export.manifest": "pipeline.manifest",
    "export.office": "files.office",
    "export.provenance": "datasets.provenance",
    "export.run": "pipeline.run",
    "export.tables": "datasets.tables",
    "impact": "pipeline.impact",
    "metadata": "datasets.metadata",
    "pages.record_fields": "audit.record_fields",
    "sources.files": "files.source_files",
    "sources.tables.delimited": "files.delimited",
    "sources.tables.encoding": "files.encoding",
    "sources.tables.expressions": "study.expressions",
    "sources.tables.fields": "study.fields",
    "sources.tables.fixed_width": "files.fixed_width",
    "sources.tables.intake": "files.intake",
    "sources.tables.named_columns": "files.named_columns",
    "sources.tables.profile": "study.profile",
    "sources.tables.sheet": "files.sheet",
    "sources.tables.typed_files": "files.typed_files",
    "study.design_tables": "pipeline.design_tables",
    "study.tables": "pipeline.settings_tables",
    "warehouse.dbt_files": "store.dbt_files",
    "warehouse.direct_build": "pipeline.direct_build",
    "warehouse.shards": "pipeline.shards",
    "warehouse.state": "store.state",
    "sources.tables.ingest:open_tables": "sources.tables.opening:open_tables",
    "sources.tables.loading:WIDE": "sources.tables.parsing:WIDE",
    "sources.tables.loading:parse_part": "sources.tables.parsing:parse_part",
    "sources.tables.loading:parse_pile": "sources.tables.parsing:parse_pile",
    "sources.tables.loading:parse_stray_part": "sources.tables.parsing:parse_stray_part",
    "study.design:Code": "study.concept_sets:Code",
    "study.design:ConceptSet": "study.concept_sets:ConceptSet",
    "study.design:Members": "study.concept_sets:Members",
    "study.design:SetName": "study.concept_sets:SetName",
    "study.design:Covariate": "study.outcomes:Covariate",
    "study.design:Outcome": "study.outcomes:Outcome",
    "sources.xml.cda_statements:allergies": "sources.xml.cda_single_statements:allergies",
    "sources.xml.cda_statements:encounters": "sources.xml.cda_single_statements:encounters",
    "sources.xml.cda_statements:medications": "sources.xml.cda_single_statements:medications",
    "sources.xml.cda_statements:observations": "sources.xml.cda_single_statements:observations",
    "sources.xml.cda_statements:problems": "sources.xml.cda_single_statements:problems",
    "sources.xml.cda_statements:procedures": "sources.xml.cda_single_statements:procedures",
}
"""Old to new, within this package: a `module`, or a `module:name` that left a module which is still there."""


def _new_place(old: str) -> str | None:
    package, _, within = old.partition(".")
    return f"{package}.{MOVED[within]}" if package == __package__ and within in MOVED else None


class _OldModules:
    """Gives the very same module object, so that its classes, caches and patches exist once."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if _new_place(name) else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        # An import gives whatever stands in sys.modules once this returns.
        sys.modules[module.__name__] = import_module(str(_new_place(module.__name__)))


def keep_old_names() -> None:
    sys.meta_path.insert(0, _OldModules())


def names_that_left(module: str) -> Callable[[str], object]:
    """The `__getattr__` of a module that the table names in a `module:name`."""

    def find(name: str) -> object:
        if not (new := _new_place(f"{module}:{name}")):
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        home, _, new_name = new.partition(":")
        return getattr(import_module(home), new_name)

    return find
