"""Which column of the intermediary model each column of a table fills, so that a run can count what arrived."""

from collections.abc import Iterator

from rwd2cdisc.files.intake import Part
from rwd2cdisc.files.sheet import Sheet
from rwd2cdisc.sources.tables.loading import find_columns
from rwd2cdisc.sources.tables.plan import TablePlan
from rwd2cdisc.study.expressions import Column, columns_in
from rwd2cdisc.study.fields import target_of


def _deciding(plan: TablePlan, plans: dict[str, TablePlan]) -> set[str]:
    """The columns that decide a row's fate or what it is joined to, and those that tell of its person."""
    table, outputs = plan.table, [each.output for each in plan.instances]
    conditions = [*(each.when for each in table.exclude), *(sql for each in outputs for sql in each.conditions)]
    reads = [column for sql in conditions for column in columns_in(sql)]
    reads += [plan.column(key) for join in table.join.values() for key in join.on]
    reads += [
        it for each in outputs if each.to == "persons" for field in each.fields.values() for it in plan.reads(field)
    ]
    for other in plans.values():
        lent = (other.joined[alias] for alias, join in other.table.join.items() if join.table == plan.name)
        reads += [Column(None, name) for names in lent for name in names]
    return {each.name for each in plan.origins(reads) if not each.join}


def feeding(plan: TablePlan, plans: dict[str, TablePlan], parts: list[tuple[Part, Sheet]]) -> Iterator[dict[str, str]]:
    """Rows of raw.feeding. A column that decides something has none, since each of its values has done so."""
    deciding = _deciding(plan, plans)
    headers = {
        (column, sheet.header[at]) for part, sheet in parts for column, at in find_columns(plan, part, sheet).items()
    }
    for instance in plan.instances:
        for name, source in instance.output.fields.items():
            target = target_of(instance.output.to, name)
            is_exact = (
                source.sql is None
                and source.map is None
                and not source.time
                and target.kind not in ("id", "other_code")
            )
            for column in plan.origins([*plan.reads(source), *map(plan.column, filter(None, [instance.column]))]):
                is_copied = is_exact and column.name in (plan.column(each).name for each in source.column)
                feeds = target.column if is_copied else "fact"
                for own, header in sorted(headers):
                    if own == column.name and not column.join and own not in deciding:
                        yield {"kind": plan.name, "field": header, "part": instance.part, "feeds": feeds}
