"""Whose process is at the other end of a connection within this machine."""

import os
import socket
import subprocess
import sys
from pathlib import Path

Address = tuple[str, int]
_TABLES = (Path("/proc/net/tcp"), Path("/proc/net/tcp6"))


def _as_listed(address: Address) -> str:
    return f"{int.from_bytes(socket.inet_aton(address[0]), sys.byteorder):08X}:{address[1]:04X}"


def _in_kernel_tables(client: Address, server: Address) -> bool:
    ends = _as_listed(client), _as_listed(server)
    rows = (line.split() for table in _TABLES if table.exists() for line in table.read_text().splitlines()[1:])
    # A socket that its process has closed has no inode, and is listed as root's.
    owners = {int(row[7]) for row in rows if (row[1][-13:], row[2][-13:]) == ends and row[9] != "0"}
    return owners == {os.geteuid()}


def _in_open_files(client: Address, server: Address) -> bool:
    command = ["lsof", "-nP", "-Fn", "-a", f"-u{os.geteuid()}", f"-iTCP:{client[1]}"]
    try:
        listed = subprocess.run(command, capture_output=True, text=True, timeout=20, check=False).stdout
    except (OSError, subprocess.TimeoutExpired):
        return False
    return f"n{client[0]}:{client[1]}->{server[0]}:{server[1]}" in listed.splitlines()


def is_own_account(client: Address, server: Address) -> bool:
    """False also where the system does not tell."""
    return (_in_kernel_tables if _TABLES[0].exists() else _in_open_files)(client, server)
