"""OpenSSH signatures. `ssh-keygen` makes and checks them, so keys with a passphrase or in an agent work too."""

import os
import re
import shutil
import subprocess
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from rwd2cdisc.errors import InputError

NAMESPACE = "rwd2cdisc"


def _ssh_keygen(operation: str, *arguments: str | Path, message: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    if not (program := shutil.which("ssh-keygen")):
        raise InputError("Locks need the program ssh-keygen. Install OpenSSH 8.9 or newer, such as openssh-client.")
    # It reads a time without a zone as local.
    environment = os.environ | {"TZ": "UTC"}
    return subprocess.run([program, "-Y", operation, *arguments], input=message, capture_output=True, env=environment)


def sign(message: bytes, key: Path) -> str:
    if not key.is_file():
        raise InputError(f"{key} is no file. Name your private OpenSSH key, which `ssh-keygen -t ed25519` makes.")
    done = _ssh_keygen("sign", "-f", key.absolute(), "-n", NAMESPACE, message=message)
    if done.returncode or b"BEGIN SSH SIGNATURE" not in done.stdout:
        said = done.stderr.decode(errors="replace").strip().splitlines() or [""]
        raise InputError(
            f"{key} cannot sign: {said[-1].strip()}\nName a private OpenSSH key that only you can read, "
            "or the public key of one that your SSH agent holds."
        )
    return done.stdout.decode("ascii")


def signing_key(message: bytes, signature: str) -> str | None:
    """The fingerprint of the key that made the signature. None unless it is a signature of this message."""
    with TemporaryDirectory() as folder:
        (path := Path(folder, "signature")).write_text(signature, "ascii", "replace")
        done = _ssh_keygen("check-novalidate", "-n", NAMESPACE, "-s", path, message=message)
    found = re.search(rb"SHA256:\S+", done.stdout)
    return found[0].decode() if found and not done.returncode else None


def allowed_signer(message: bytes, signature: str, signers: Path, when: datetime) -> str | None:
    """The name under which an `allowed_signers` file lets the signature's key sign at that time."""
    with TemporaryDirectory() as folder:
        (path := Path(folder, "signature")).write_text(signature, "ascii", "replace")
        given: list[str | Path] = ["-f", signers.absolute(), "-s", path, f"-Overify-time={when:%Y%m%d%H%M%S}"]
        for name in _ssh_keygen("find-principals", *given).stdout.decode(errors="replace").splitlines():
            if not _ssh_keygen("verify", *given, "-I", name, "-n", NAMESPACE, message=message).returncode:
                return name
    return None
