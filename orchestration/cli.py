"""The rwd2cdisc command. Each command imports what it needs, so that `--help` and `trace` start at once."""

import argparse
import io
import json
import os
import shlex
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from rwd2cdisc import __version__, bundle
from rwd2cdisc.errors import InputError, RunError
from rwd2cdisc.out_folder import OutFolder

_DEMO_KEY = "a published key for made-up patients"


def _run(arguments: argparse.Namespace) -> None:
    from orchestration.runner import run_study
    from orchestration.summary import summarize
    from rwd2cdisc.study.load import load_study

    run = run_study(load_study(arguments.study), OutFolder(arguments.out.absolute()))
    print(summarize(run, arguments.study, arguments.out))


def _demo(arguments: argparse.Namespace) -> None:
    from rwd2cdisc.privacy.keys import KEY_VARIABLE

    # The same key everywhere gives the subject ids that the documentation shows.
    os.environ.setdefault(KEY_VARIABLE, _DEMO_KEY)
    _run(argparse.Namespace(study=bundle.DEMO_STUDY, out=arguments.out))


def _init(arguments: argparse.Namespace) -> None:
    from rwd2cdisc.onboarding.study_file import write_study_file

    for name, found in write_study_file(arguments.folder, arguments.paths).items():
        print(f"{name}: {found.evidence}" + (f" ({found.profile})" if found.profile else ""))
    study, out = (shlex.quote(str(arguments.folder / name)) for name in ("study.yaml", "out"))
    print(f"\nWrote {study}. Fill in its title, sponsor and start date, then:\n  rwd2cdisc run {study} --out {out}")


def _impact(arguments: argparse.Namespace) -> None:
    from orchestration.summary import tabulate
    from rwd2cdisc.impact import COLUMNS, measure_impact
    from rwd2cdisc.study.load import load_study

    rows = measure_impact(load_study(arguments.study), OutFolder(arguments.out.absolute()), partial(print, flush=True))
    print("\n" + tabulate(COLUMNS, rows))
    print(f"\nWrote {arguments.out / 'impact.csv'}. The next run's guide includes it, if the inputs stay the same.")


def _ui(arguments: argparse.Namespace) -> None:
    from orchestration.ui import serve_dagster
    from rwd2cdisc.study.load import load_study

    serve_dagster(load_study(arguments.study), OutFolder(arguments.out.absolute()), arguments.port)


def _mappings(arguments: argparse.Namespace) -> None:
    from rwd2cdisc.terminology.review import write_review

    run = OutFolder(arguments.out).run(arguments.run)
    path = arguments.to or arguments.out / f"unmapped-run-{run.name}.xlsx"
    if count := write_review(run, path):
        print(f"Wrote {count:,} unmapped values to {path}, the most frequent first.")
        print("Fill in target_value and rationale, list the file under `mappings` in study.yaml, and run again.")
    else:
        print(f"Run {run.name} has no unmapped values.")


def _trace(arguments: argparse.Namespace) -> None:
    from rwd2cdisc.audit.trace import Trail
    from rwd2cdisc.audit.trace_text import describe_record, describe_rows

    if bool(arguments.record) == bool(arguments.dataset) or (arguments.dataset and not arguments.usubjid):
        raise InputError("Name a row as DATASET USUBJID [SEQ], or a source record as --record ID.")
    trail = Trail(OutFolder(arguments.out).run(arguments.run))
    if arguments.record:
        found, describe = trail.record(arguments.record), describe_record
    else:
        found, describe = trail.rows(arguments.dataset, arguments.usubjid, arguments.seq), describe_rows
    print(json.dumps(found, indent=2, ensure_ascii=False) if arguments.json else describe(found))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="rwd2cdisc",
        description="Turns real-world data into a traceable CDISC package. Start with: rwd2cdisc demo",
        epilog="Exit status: 0 done, 1 a conformance error, 2 the study file or an input is unusable.",
    )
    parser.add_argument("--version", action="version", version=f"rwd2cdisc {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, action: object, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary)
        added.set_defaults(action=action)
        return added

    demo = command("demo", _demo, "Run the bundled study of made-up patients.")
    demo.add_argument("--out", type=Path, default=bundle.DEMO_OUT, metavar="DIR", help="default: %(default)s")

    init = command("init", _init, "Write a study file for the data at each path, recognising its format.")
    init.add_argument("folder", type=Path, metavar="DIR", help="where to write study.yaml")
    init.add_argument("paths", type=Path, nargs="+", metavar="PATH", help="a file or folder; each becomes a source")

    run = command("run", _run, "Run a study and publish the result.")
    ui = command("ui", _ui, "Serve Dagster, with a study's assets and runs, on this machine only.")
    impact = command("impact", _impact, "Run a study under each other mapping decision, and compare the results.")
    for each in (run, ui, impact):
        each.add_argument("study", type=Path, metavar="STUDY", help="study.yaml, or its folder")
        each.add_argument("--out", type=Path, required=True, help="the folder that holds the study's runs")
    ui.add_argument("--port", type=int, default=3000, metavar="N", help="default: %(default)s")

    mappings = command(
        "mappings", _mappings, "Write the unmapped values, with suggestions, as a mapping file to complete."
    )
    mappings.add_argument("out", type=Path, metavar="OUT")
    mappings.add_argument("--to", type=Path, metavar="FILE", help=".xlsx or .csv; default: OUT/unmapped-run-N.xlsx")
    mappings.add_argument("--run", type=int, metavar="N", help="default: the latest")

    trace = command("trace", _trace, "Show a row's source records and changes, or what became of a record.")
    trace.add_argument("out", type=Path, metavar="OUT")
    trace.add_argument("dataset", nargs="?", metavar="DATASET", help="such as LB")
    trace.add_argument("usubjid", nargs="?", metavar="USUBJID")
    trace.add_argument("seq", nargs="?", type=int, metavar="SEQ", help="default: all of the subject's rows")
    trace.add_argument("--record", metavar="ID", help="a record_id from audit/records.parquet")
    trace.add_argument("--run", type=int, metavar="N", help="default: the latest")
    trace.add_argument("--json", action="store_true", help="print JSON")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    arguments = _parser().parse_args(argv)
    try:
        arguments.action(arguments)
    except RunError as error:
        print(error, file=sys.stderr)
        return error.exit_status
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        print(f"{error.filename or 'A file'} cannot be used: {error.strerror}.", file=sys.stderr)
        return InputError.exit_status
    except KeyboardInterrupt:
        print("Stopped.", file=sys.stderr)
        return 130
    return 0
