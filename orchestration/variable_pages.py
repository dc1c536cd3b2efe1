"""The graphs of the variables beside Dagster's web interface, for as long as that runs."""

import os
import subprocess
import sys
import threading
from pathlib import Path

from rwd2cdisc.out_folder import OutFolder


def start_variable_pages(out: OutFolder) -> str:
    """Gives their address. Their process ends when this one does, also if another program has taken its place."""
    watched, held = os.pipe()
    os.set_inheritable(held, True)
    command = [sys.executable, "-P", "-m", __name__, str(out.root)]
    process = subprocess.Popen(command, stdin=watched, stdout=subprocess.PIPE, text=True, start_new_session=True)
    os.close(watched)
    return process.stdout.readline().strip() if process.stdout else ""


def _serve(out: OutFolder) -> None:
    from rwd2cdisc.pages.server import HOST, open_server

    with open_server(out, 0, only_variables=True) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        print(f"http://{HOST}:{server.server_port}", flush=True)
        sys.stdin.read()


if __name__ == "__main__":
    _serve(OutFolder(Path(sys.argv[1])))
