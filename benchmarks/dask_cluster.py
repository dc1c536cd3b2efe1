"""A Dask scheduler and its workers on this machine, each in a network namespace of its own.

Namespaces need root and iproute2. Without them, all hosts share the loopback address.
"""

import os
import shutil
import signal
import socket
import subprocess
import sys
import uuid
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

DASK = Path(sys.executable).with_name("dask")
_WAIT = "import sys; from distributed import Client; Client(sys.argv[1], timeout=120).wait_for_workers(int(sys.argv[2]), 120)"  # noqa: E501


class Host(NamedTuple):
    address: str
    prefix: tuple[str, ...]
    """Goes before a command that is to run on it."""


class Cluster(NamedTuple):
    address: str
    client: Host
    """The host on which to run the study."""
    scheduler: subprocess.Popen[bytes]
    workers: list[subprocess.Popen[bytes]]


def _ip(*arguments: str) -> None:
    subprocess.run(["ip", *arguments], check=True, capture_output=True)


def can_make_namespaces() -> bool:
    name = f"rwd2cdisc-{uuid.uuid4().hex[:8]}"
    if not shutil.which("ip") or subprocess.run(["ip", "netns", "add", name], capture_output=True).returncode:
        return False
    _ip("netns", "delete", name)
    return True


@contextmanager
def _hosts(count: int) -> Iterator[list[Host]]:
    """They reach one another through a bridge in a further namespace, and nothing else."""
    if not can_make_namespaces():
        yield [Host("127.0.0.1", ())] * count
        return
    switch, *names = (f"rwd2cdisc-{uuid.uuid4().hex[:8]}" for _ in range(count + 1))
    with ExitStack() as stack:
        for name in (switch, *names):
            _ip("netns", "add", name)
            stack.callback(_ip, "netns", "delete", name)
        _ip("-n", switch, "link", "add", "name", "hub", "up", "type", "bridge")
        for number, name in enumerate(names, 1):
            _ip("-n", switch, "link", "add", f"port{number}", "type", "veth", "peer", "name", "eth0", "netns", name)
            _ip("-n", switch, "link", "set", f"port{number}", "master", "hub", "up")
            _ip("-n", name, "address", "add", f"10.77.0.{number}/24", "dev", "eth0")
            for device in ("eth0", "lo"):
                _ip("-n", name, "link", "set", device, "up")
        yield [Host(f"10.77.0.{number}", ("ip", "netns", "exec", name)) for number, name in enumerate(names, 1)]


@contextmanager
def _started(host: Host, *arguments: str, environment: Mapping[str, str]) -> Iterator[subprocess.Popen[bytes]]:
    options = ("--host", host.address, "--no-dashboard", "--dashboard-address", f"{host.address}:0")
    command = [*host.prefix, str(DASK), *arguments, *options]
    quiet = subprocess.DEVNULL
    with subprocess.Popen(command, env=environment, stdout=quiet, stderr=quiet, start_new_session=True) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


@contextmanager
def dask_cluster(workers: int, **variables: str) -> Iterator[Cluster]:
    """Once all workers have joined. `variables` are added to their environment."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = str(free.getsockname()[1])
    with _hosts(workers + 2) as (client, head, *others), ExitStack() as stack:
        address, environment = f"tcp://{head.address}:{port}", os.environ | variables
        scheduler = stack.enter_context(_started(head, "scheduler", "--port", port, environment=environment))
        worker = ("worker", address, "--nthreads", "1", "--no-nanny", "--memory-limit", "0")
        started = [stack.enter_context(_started(host, *worker, environment=environment)) for host in others]
        subprocess.run([*client.prefix, sys.executable, "-c", _WAIT, address, str(workers)], check=True)
        yield Cluster(address, client, scheduler, started)
