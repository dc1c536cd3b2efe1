"""The secret key, and the pseudonyms and date shifts that come from it."""

import hashlib
import hmac
import os
import secrets
from functools import lru_cache
from pathlib import Path

from rwd2cdisc.errors import InputError

KEY_VARIABLE = "RWD2CDISC_KEY"
SHORTEST_KEY = 16


def ensure_key(key_file: Path) -> None:
    """Make the key on first use, readable by its owner alone, unless the environment holds one."""
    if KEY_VARIABLE not in os.environ and not key_file.exists():
        key_file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        draft = key_file.with_suffix(".draft")
        with os.fdopen(os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "w") as file:
            file.write(secrets.token_hex(32) + "\n")
        draft.replace(key_file)
    if KEY_VARIABLE not in os.environ and key_file.stat().st_mode & 0o077:
        raise InputError(f"{key_file} is open to others than its owner. Close it with: chmod 600 {key_file}")
    _read_key.cache_clear()
    if len(_read_key(str(key_file))) < SHORTEST_KEY:
        place = KEY_VARIABLE if KEY_VARIABLE in os.environ else key_file
        raise InputError(f"{place}: the pseudonym key is too short. Use at least {SHORTEST_KEY} random characters.")


def has_key(key_file: Path) -> bool:
    return KEY_VARIABLE in os.environ or key_file.exists()


@lru_cache(maxsize=4)
def _slow_hash(key: bytes) -> str:
    return hashlib.scrypt(key, salt=b"rwd2cdisc key fingerprint", n=2**16, r=8, p=1, maxmem=2**27, dklen=16).hex()


def fingerprint(key_file: Path) -> str:
    """It tells one key from another. Each guess at the key costs 64 MiB and about a fifth of a second."""
    return _slow_hash(_read_key(str(key_file)))


@lru_cache(maxsize=1)
def _read_key(key_file: str) -> bytes:
    return os.environ[KEY_VARIABLE].encode() if KEY_VARIABLE in os.environ else Path(key_file).read_bytes().strip()


def _keyed(key_file: str, message: str) -> str:
    return hmac.new(_read_key(key_file), message.encode(), hashlib.sha256).hexdigest()


def pseudonym(key_file: str, identity: str) -> str:
    """64 bits of an HMAC-SHA-256, so that two of ten million people collide once in 370,000 studies."""
    return _keyed(key_file, identity)[:16].upper()


def date_shift(most_days: int, key_file: str, identity: str) -> int:
    """Up to `most_days` either way, and never 0. It cannot be told from the pseudonym."""
    drawn = int(_keyed(key_file, f"date shift\0{identity}"), 16) % (2 * most_days) - most_days
    return drawn + (drawn >= 0)
