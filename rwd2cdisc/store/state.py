"""What the warehouse holds, as a fingerprint of the inputs of each part. Work whose fingerprint stands is not redone.

A part is forgotten before it is changed and remembered once it is whole, so work that was cut short is done again.
"""

import shutil
from collections.abc import Callable, Sequence

import duckdb

from rwd2cdisc.database import Connection, connect
from rwd2cdisc.hashing import code_hash, digest
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.store.schemas import create_tables


def recorded(db: Connection) -> dict[str, str]:
    return dict(db.execute("select part, fingerprint from state.parts").fetchall())


def forget(db: Connection, *parts: str) -> None:
    db.execute("delete from state.parts where part in ?", [list(parts) or [""]])


def remember(db: Connection, part: str, fingerprint: str, note: str | None = None) -> None:
    remember_all(db, [(part, fingerprint, note)])


def remember_all(db: Connection, parts: Sequence[tuple[str, str, str | None]]) -> None:
    """Each with its fingerprint and its note."""
    if parts:
        values = ", ".join("(?, ?, ?)" for _ in parts)
        db.execute(f"insert or replace into state.parts values {values}", [each for part in parts for each in part])


def note_of(db: Connection, part: str) -> str | None:
    return next(
        (note for (note,) in db.execute("select note from state.parts where part = ?", [part]).fetchall()), None
    )


def refresh(db: Connection, part: str, fingerprint: str, work: Callable[[], object]) -> bool:
    """Whether the work had to be done."""
    if recorded(db).get(part) == fingerprint:
        return False
    forget(db, part)
    work()
    remember(db, part, fingerprint)
    return True


def _is_ours(out: OutFolder, identity: str) -> bool:
    try:
        with connect(out.warehouse) as db:
            return recorded(db).get("code") == identity
    except duckdb.Error:
        return False


def prepare_warehouse(out: OutFolder, shards: int = 1) -> None:
    """Keeps one that opens, and that this code made for as many shards. Any other is replaced by an empty one."""
    identity = digest(code_hash(), shards)
    if out.warehouse.exists() and _is_ours(out, identity):
        return
    for stale in set(out.work.iterdir()) - {out.ahead}:
        shutil.rmtree(stale) if stale.is_dir() and not stale.is_symlink() else stale.unlink()
    with connect(out.warehouse) as db:
        create_tables(db)
        remember(db, "code", identity)
