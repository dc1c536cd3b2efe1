"""Dagster's web interface for one study."""

import json
import os
import socket
import sys
from typing import NoReturn

from orchestration.instance import dagster_home
from orchestration.variable_pages import start_variable_pages
from rwd2cdisc.errors import InputError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.privacy.access import close_folder
from rwd2cdisc.study.load import StudyFile

HOST = "127.0.0.1"


def serve_dagster(
    study: StudyFile, out: OutFolder, port: int, with_daemon: bool, is_read_only: bool = False
) -> NoReturn:
    try:
        socket.create_server((HOST, port)).close()
    except (OSError, OverflowError):
        raise InputError(f"Port {port} cannot be used. Choose another with --port.") from None
    out.create()
    close_folder(out, study.settings.privacy.share_with_group)
    environment = os.environ | {
        "DAGSTER_HOME": str(dagster_home(out)),
        "DAGSTER_DISABLE_TELEMETRY": "1",
        "RWD2CDISC_STUDY": str(study.path),
        "RWD2CDISC_OUT": str(out.root),
        "RWD2CDISC_PAGES": os.environ.get("RWD2CDISC_PAGES") or start_variable_pages(out),
    }
    may = "see its assets and runs" if is_read_only else "launch and delete runs as you. --read-only prevents that"
    print(
        f"Serving {study.settings.study.id} at http://{HOST}:{port}/asset-groups in a few seconds. Stop with Ctrl-C.\n"
        f"It has no login: every account on this machine can {may}.",
        flush=True,
    )
    location = {
        "module_name": "orchestration.location",
        "location_name": study.settings.study.id,
        "working_directory": ".",
    }
    (workspace := out.dagster_home / "workspace.yaml").write_text(
        json.dumps({"load_from": [{"python_module": location}]})
    )
    program = ["dagster", "dev", "--log-level"] if with_daemon else ["dagster_webserver", "--dagster-log-level"]
    options = ["warning", "--code-server-log-level", "warning", "--host", HOST, "--port", str(port)]
    options += ["--read-only"] * is_read_only
    # Its successor, dg, needs a project of its own layout.
    quiet = "-Wignore:Function `dev_command` is superseded"
    os.execve(
        sys.executable, [sys.executable, quiet, "-P", "-m", *program, *options, "-w", str(workspace)], environment
    )
