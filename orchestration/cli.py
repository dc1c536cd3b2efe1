"""The rwd2cdisc command and its arguments."""

import argparse
import atexit
import errno
import gc
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from orchestration import commands
from rwd2cdisc import __version__, bundle
from rwd2cdisc.errors import InputError, RunError

_OUT = "the folder that holds the study's runs"


def _parsers() -> tuple[argparse.ArgumentParser, list[argparse.ArgumentParser]]:
    """The whole command's, and that of each of its commands."""
    parser = argparse.ArgumentParser(
        prog="rwd2cdisc",
        description="Turns real-world data into a traceable CDISC package. Start with: rwd2cdisc demo",
        epilog=(
            "Exit status: 0 done, 1 a conformance error or a failed verification, 2 the study file or an input "
            "is unusable."
        ),
    )
    parser.add_argument("--version", action="version", version=f"rwd2cdisc {__version__}")
    choices = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, action: object, summary: str) -> argparse.ArgumentParser:
        added = choices.add_parser(name, help=summary, description=summary)
        added.set_defaults(action=action)
        return added

    demo = command("demo", commands.demo, "Run the bundled study of made-up patients.")
    demo.add_argument("--out", type=Path, default=bundle.DEMO_OUT, metavar="DIR", help=f"{_OUT}; default: %(default)s")

    init = command("init", commands.init, "Write a study file for the data at each path, recognising its format.")
    init.add_argument("folder", type=Path, metavar="DIR", help="where to write study.yaml")
    init.add_argument("paths", type=Path, nargs="+", metavar="PATH", help="a file or folder; each becomes a source")

    check = command(
        "check", commands.check, "List a study's mistakes and open guesses, and show what a few of its rows become."
    )
    check.add_argument("study", type=Path, metavar="STUDY", help="study.yaml, or its folder")

    run = command("run", commands.run, "Run a study and publish the result.")
    ui = command("ui", commands.ui, "Serve Dagster, with a study's assets and runs, on this machine only.")
    impact = command(
        "impact", commands.impact, "Run a study under each other decision and sensitivity analysis, and compare."
    )
    for each in (run, ui, impact):
        each.add_argument("study", type=Path, metavar="STUDY", help="study.yaml, or its folder")
        each.add_argument("--out", type=Path, required=True, help=_OUT)
    ui.add_argument("--port", type=int, default=3000, metavar="N", help="the port; default: %(default)s")
    modes = ui.add_mutually_exclusive_group()
    modes.add_argument("--daemon", action="store_true", help="also run the study's schedule and sensor")
    modes.add_argument("--read-only", action="store_true", help="let nobody launch, change or delete a run")
    for each in (run, demo):
        each.add_argument("--reason", default="", metavar="TEXT", help="why this run is made; it goes into the ledger")
        each.add_argument("--wait", action="store_true", help="wait if another run is writing to the folder")
        each.add_argument("--fresh", action="store_true", help="reuse nothing of an earlier run")
        each.add_argument(
            "--new-key", action="store_true", help="go on without the last run's key; every USUBJID changes"
        )

    mappings = command(
        "mappings", commands.mappings, "Write the unmapped values, with suggestions, as a mapping file to complete."
    )
    mappings.add_argument("out", type=Path, metavar="OUT", help=_OUT)
    mappings.add_argument("--to", type=Path, metavar="FILE", help=".xlsx or .csv; default: OUT/unmapped-run-N.xlsx")
    mappings.add_argument("--run", type=int, metavar="N", help="a run's number; default: the latest")

    trace = command(
        "trace", commands.trace, "Show where a row or a value came from, or what became of a record or a person."
    )
    trace.add_argument("out", type=Path, metavar="OUT", help=_OUT)
    trace.add_argument("dataset", nargs="?", metavar="DATASET", help="such as LB")
    trace.add_argument("usubjid", nargs="?", metavar="USUBJID", help="the subject, as DM has it")
    trace.add_argument(
        "seq", nargs="?", type=int, metavar="SEQ", help="the row's --SEQ; default: all of the subject's rows"
    )
    trace.add_argument("--variable", metavar="NAME", help="show only how this value of the row was made")
    trace.add_argument("--person", nargs=2, metavar=("SOURCE", "ID"), help="a person, by their id in a source")
    trace.add_argument("--record", metavar="ID", help="a record_id from audit/records.parquet")
    trace.add_argument("--run", type=int, metavar="N", help="a run's number; default: the latest")
    trace.add_argument("--json", action="store_true", help="print JSON")

    diff = command("diff", commands.diff, "Show the rows added, deleted and altered between two runs, with the cause.")
    verify = command("verify", commands.verify, "Check every run's files against the ledger.")
    serve = command("serve", commands.serve, "Serve the read-only audit pages, on this machine only.")
    sample = command(
        "sample",
        commands.sample,
        "Write random rows, or an outcome's events, beside their records for a person to judge.",
    )
    lock = command("lock", commands.lock, "Sign the last run with an OpenSSH key, and enter that in the ledger.")
    prune = command("prune", commands.prune, "Remove older runs that are not locked, and enter that in the ledger.")
    for each in (diff, verify, serve, sample, lock, prune):
        each.add_argument("out", type=Path, metavar="OUT", help=_OUT)
    diff.add_argument("runs", nargs="*", type=int, metavar="RUN", help="two runs; default: the last two")
    diff.add_argument("--all", action="store_true", help="print every row")
    diff.add_argument("--json", action="store_true", help="print every row, as JSON")
    verify.add_argument("--head", metavar="HASH", help="a head that verify printed before, which the chain must hold")
    verify.add_argument(
        "--signers", type=Path, metavar="FILE", help="an allowed_signers file, with the keys that may lock a run"
    )
    sample.add_argument("--outcome", metavar="CODE", help="draw this outcome's events, without their arm")
    sample.add_argument(
        "--rows", type=int, default=100, metavar="N", help="rows per source, or events in all; default: %(default)s"
    )
    sample.add_argument("--seed", type=int, default=1, metavar="N", help="it decides the draw; default: %(default)s")
    sample.add_argument("--to", type=Path, metavar="FILE", help=".xlsx or .csv; default: a workbook in OUT")
    sample.add_argument("--run", type=int, metavar="N", help="a run's number; default: the latest")
    lock.add_argument("--key", type=Path, required=True, metavar="FILE", help="your private OpenSSH key")
    lock.add_argument("--meaning", required=True, metavar="TEXT", help='such as "Approved for submission"')
    prune.add_argument("--keep", type=int, required=True, metavar="N", help="how many of the newest runs stay")
    prune.add_argument("--reason", metavar="TEXT", help="why they are removed; it goes into the ledger")
    serve.add_argument("--port", type=int, default=8000, metavar="N", help="the port; default: %(default)s")
    serve.add_argument("--share", action="store_true", help="answer every account on this machine, not only yours")
    serve.add_argument(
        "--variables", action="store_true", help="serve only the graphs of the variables, which hold no patient's data"
    )
    manual = command("manual", commands.manual, "Print a page of the manual, or list the pages.")
    manual.add_argument("page", nargs="?", metavar="PAGE", help="such as tutorial, profiles or findings")
    return parser, list(choices.choices.values())


def command_parsers() -> list[argparse.ArgumentParser]:
    return _parsers()[1]


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    # Dagster and dbt make a million objects that last, and collecting among them as often as usual slows every run.
    gc.set_threshold(1_000_000, 20, 20)
    atexit.register(gc.freeze)
    arguments = _parsers()[0].parse_args(argv)
    try:
        arguments.action(arguments)
    except RunError as error:
        print(error, file=sys.stderr)
        return error.exit_status
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        remedy = " Free some space and run again." if error.errno in (errno.ENOSPC, errno.EDQUOT) else ""
        print(f"{error.filename or 'A file'} cannot be used: {error.strerror}.{remedy}", file=sys.stderr)
        return InputError.exit_status
    except KeyboardInterrupt:
        print("Stopped.", file=sys.stderr)
        return 130
    return 0
