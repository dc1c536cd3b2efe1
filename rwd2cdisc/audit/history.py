"""One source record through all of a study's runs."""

from rwd2cdisc.audit.ledger import entries_by_run
from rwd2cdisc.audit.run_files import Entry
from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.errors import InputError
from rwd2cdisc.out_folder import OutFolder

SHORT_ID = 8


def _state(found: Entry | None) -> Entry:
    if not found:
        return {"fate": None, "rule": None, "rows": [], "values": {}}
    values = {
        f"{each['dataset']}.{each['variable']}": each["new_value"] for each in found["changes"] if each["variable"]
    }
    return {"fate": found["fate"], "rule": found["rule"], "rows": found["rows"], "values": values}


def _whole_id(trail: Trail, given: str) -> str:
    """The pages show an id's first characters, which are enough if one record has them."""
    found = (
        trail.read("records", "starts_with(record_id, ?)", [given], "limit 2") if SHORT_ID <= len(given) < 24 else []
    )
    return str(found[0]["record_id"]) if len(found) == 1 else given


def record_with_history(out: OutFolder, record_id: str, run: int | None = None) -> Entry:
    """The record in a run, by default the newest that holds it, with its fate, rows and changed values in each run."""
    record_id = _whole_id(Trail(out.run(run)), record_id)
    ledger, found = entries_by_run(out), dict[int, Entry | None]()
    for number in out.run_numbers():
        original = ledger.get(number, {}).get("copy_of")
        found[number] = found[original] if original in found else Trail(out.run(number)).record(record_id)
    holding = [number for number, record in found.items() if record]
    if not (record := found[run or holding[-1]] if holding else None):
        elsewhere = (
            f"It is in run {holding[-1]}." if holding else f"Its ids are in {out.run(run) / 'audit/records.parquet'}."
        )
        raise InputError(f'This run has no record "{record_id}". {elsewhere}')
    history = [
        {"run": number} | {key: ledger.get(number, {}).get(key) for key in ("when", "who", "reason")} | _state(each)
        for number, each in found.items()
    ]
    return record | {"run": run or holding[-1], "history": history}
