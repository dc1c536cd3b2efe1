"""The runs of one OUT share a key, so that its subjects keep their ids and dates, unless the user asks for another."""

from pathlib import Path

from rwd2cdisc.audit.ledger import Entry, entries_by_run
from rwd2cdisc.database import connect, literal, named_queries
from rwd2cdisc.errors import InputError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.paths import as_pattern
from rwd2cdisc.privacy.keys import KEY_VARIABLE, date_shift, ensure_key, fingerprint, has_key, pseudonym
from rwd2cdisc.study.people import Privacy


def _shows_key(run: Path, key_file: Path | None, most_days: int | None) -> bool | None:
    """For a run without a fingerprint: whether the key gives its pseudonyms or shifts. None if it has neither."""
    files = {name: run / "audit" / f"{name}.parquet" for name in ("transformation_log", "records")}
    files["dm"] = run / "audit" / "rows" / "dm.parquet"
    if not all(path.exists() for path in files.values()):
        return None
    queries = named_queries(__file__, "same_key")
    with connect() as db:
        for name, path in files.items():
            db.execute(
                f"create view {name} as from read_parquet({literal(as_pattern(path))}, hive_partitioning = false)"
            )
        if found := db.execute(queries["pseudonyms"]).fetchall():
            return bool(key_file) and any(pseudonym(str(key_file), name) == given for name, given in found)
        if not (found := db.execute(queries["shifts"]).fetchall()):
            return None
    if not (key_file and most_days):
        return False
    # One shift may agree by chance.
    return 2 * sum(1 for name, days in found if date_shift(most_days, str(key_file), name) == days) > len(found)


def _is_key_of(out: OutFolder, entry: Entry, key_file: Path | None, most_days: int | None) -> bool | None:
    if "new_key" not in entry:
        return _shows_key(out.runs / str(entry["run"]), key_file, most_days)
    if not (used := entry["hashes"].get("key")):
        return None
    return key_file is not None and fingerprint(key_file) == str(used)


def check_key(privacy: Privacy, out: OutFolder, is_new: bool) -> None:
    """Makes a key only for a folder whose runs used none, or when `is_new` asks for one."""
    if not privacy.needs_key:
        if is_new:
            raise InputError(
                "This study has neither pseudonyms nor a date shift, so it has no key. Leave out --new-key."
            )
        return
    path = privacy.key_file or out.key_file
    if is_there := has_key(path):
        ensure_key(path)
    for number, entry in sorted(entries_by_run(out).items(), reverse=True):
        if (is_same := _is_key_of(out, entry, path if is_there else None, privacy.date_shift_days)) is None:
            continue
        if is_same and is_new:
            raise InputError(
                f"--new-key: the key is still that of run {number}. Move {path} away, or set {KEY_VARIABLE} to another."
            )
        if not (is_same or is_new):
            raise InputError(
                f"{out.root}: the key of run {number} is "
                + ("not the one that is given now" if is_there else f"missing: there is no {path}")
                + f". With another, every subject gets a new USUBJID or new dates.\n"
                f"Restore that file or set {KEY_VARIABLE} to the key. If it is lost for good, run once with --new-key."
            )
        break
    ensure_key(path)
