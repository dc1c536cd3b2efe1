"""What each command does. Each imports what it needs, so that `--help` and `trace` start at once."""

import json
import os
import shlex
from argparse import Namespace
from functools import partial

from rwd2cdisc import bundle
from rwd2cdisc.errors import InputError, VerificationError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.terminal import printable, tabulate

_DEMO_KEY = "a published key for made-up patients"


def run(arguments: Namespace) -> None:
    from orchestration.runner import run_study
    from orchestration.summary import summarize
    from rwd2cdisc.study.load import load_study

    study, out = load_study(arguments.study), OutFolder(arguments.out.absolute())
    new_key = getattr(arguments, "new_key", False)
    published = run_study(study, out, arguments.reason, arguments.wait, arguments.fresh, new_key)
    print(summarize(published, arguments.study, arguments.out))


def demo(arguments: Namespace) -> None:
    from rwd2cdisc.privacy.keys import KEY_VARIABLE

    # The same key everywhere gives the subject ids that the documentation shows.
    os.environ.setdefault(KEY_VARIABLE, _DEMO_KEY)
    run(Namespace(study=bundle.DEMO_STUDY, **vars(arguments)))


def init(arguments: Namespace) -> None:
    from orchestration.progress import showing_progress
    from rwd2cdisc.onboarding.study_file import write_study_file

    with showing_progress(quiet_seconds=3):
        sources = write_study_file(arguments.folder, arguments.paths)
    for name, found in sources.items():
        print(f"\n{name}: {found.evidence}" + (f" ({found.profile})" if found.profile else ""))
        print("".join(f"  {printable(line)}\n" for line in found.report), end="")
    study, out = (shlex.quote(str(arguments.folder / name)) for name in ("study.yaml", "out"))
    print(f"\nWrote {study}. Fill in its title, sponsor, start date and country, then:")
    print(f"  rwd2cdisc check {study}\n  rwd2cdisc run {study} --out {out}")


def check(arguments: Namespace) -> None:
    from rwd2cdisc.checking.check import check_study
    from rwd2cdisc.checking.text import describe, describe_mistakes

    print(describe(found := check_study(arguments.study)), flush=True)
    if found.mistakes:
        raise InputError(describe_mistakes(found))
    advice = " Correct each guess if need be, and remove its mark." if found.guesses else ""
    print(f"\nNo mistakes were found.{advice}")


def manual(arguments: Namespace) -> None:
    from rwd2cdisc.manual.pages import page_text

    print(page_text(arguments.page), end="")


def impact(arguments: Namespace) -> None:
    from rwd2cdisc.audit.decisions import columns_of
    from rwd2cdisc.pipeline.impact import measure_impact
    from rwd2cdisc.study.load import load_study

    rows = measure_impact(load_study(arguments.study), OutFolder(arguments.out.absolute()), partial(print, flush=True))
    print("\n" + tabulate(columns_of(rows), rows))
    print(f"\nWrote {arguments.out / 'impact.csv'}. The next run's guide includes it, if the inputs stay the same.")


def ui(arguments: Namespace) -> None:
    from orchestration.ui import serve_dagster
    from rwd2cdisc.study.load import load_study

    study, out = load_study(arguments.study), OutFolder(arguments.out.absolute())
    serve_dagster(study, out, arguments.port, arguments.daemon, getattr(arguments, "read_only", False))


def mappings(arguments: Namespace) -> None:
    from rwd2cdisc.privacy.access import restrict_like
    from rwd2cdisc.terminology.review import write_review

    run = OutFolder(arguments.out).run(arguments.run)
    path = arguments.to or arguments.out / f"unmapped-run-{run.name}.xlsx"
    if count := write_review(run, path):
        restrict_like(path, run / "manifest.json")
        print(f"Wrote {count:,} unmapped values and drug names to {path}, the most frequent of each first.")
        print("Fill in target_value and rationale, list the file under `mappings` in study.yaml, and run again.")
    else:
        print(f"Run {run.name} has no unmapped values.")


def trace(arguments: Namespace) -> None:
    from rwd2cdisc.audit.history import record_with_history
    from rwd2cdisc.audit.person import person
    from rwd2cdisc.audit.trace import Trail
    from rwd2cdisc.audit.trace_text import describe_chains, describe_person, describe_record, describe_rows
    from rwd2cdisc.audit.value_chain import value_chains

    variable, named = getattr(arguments, "variable", None), getattr(arguments, "person", None)
    asked = [each for each in (arguments.dataset, arguments.record, named) if each]
    if len(asked) != 1 or ((arguments.dataset or variable) and not arguments.usubjid):
        raise InputError(
            "Name a row as DATASET USUBJID [SEQ], with --variable NAME for one of its values; a source record as "
            "--record ID; or a person as --person SOURCE ID."
        )
    out, row = OutFolder(arguments.out), (arguments.dataset, arguments.usubjid, arguments.seq)
    if arguments.record:
        found, describe = record_with_history(out, arguments.record, arguments.run), describe_record
    elif named:
        found, describe = person(Trail(out.run(arguments.run)), *named), describe_person
    elif variable:
        found, describe = value_chains(Trail(out.run(arguments.run)), *row, variable), describe_chains
    else:
        found, describe = Trail(out.run(arguments.run)).rows(*row), describe_rows
    print(json.dumps(found, indent=2, ensure_ascii=False) if arguments.json else describe(found))


def diff(arguments: Namespace) -> None:
    from rwd2cdisc.audit.diff import Comparison, runs_to_compare
    from rwd2cdisc.audit.diff_text import comparison_json, describe_comparison

    comparison = Comparison(*runs_to_compare(OutFolder(arguments.out), arguments.runs))
    for line in comparison_json(comparison) if arguments.json else describe_comparison(comparison, arguments.all):
        print(line)


def verify(arguments: Namespace) -> None:
    from rwd2cdisc.audit.ledger import entries_by_run
    from rwd2cdisc.audit.lock import check_locks
    from rwd2cdisc.audit.verify import verify

    faults, runs, head = verify(out := OutFolder(arguments.out), arguments.head)
    locks, unsigned = check_locks(out, signers := getattr(arguments, "signers", None))
    if faults or unsigned:
        remedy = "Restore these from a copy." if faults else "Compare the ledger and the signers with your copies."
        raise VerificationError(printable("\n".join([*faults, *unsigned, f"Verification failed. {remedy}"])))
    print(f"Every file of {runs} run{'s' * (runs != 1)} matches the ledger.\nHead: {head}")
    if pruned := len(entries_by_run(out)) - runs:
        print(f"The ledger shows that prune removed {pruned} more.")
    for entry, key, signer, _ in locks:
        by = f"{signer} ({key})" if signer else f"the key {key}"
        print(printable(f'Run {entry["run"]} was locked at {entry["when"]} by {by}: "{entry["locked"]}"'))
    if locks and not signers:
        print("Nobody's right to sign was checked. Name the allowed keys with --signers.")
    if locks and (later := [str(each) for each in out.run_numbers() if each > locks[-1].entry["run"]]):
        print(f"No signature covers run{'s' * (len(later) > 1)} {', '.join(later)}.")
    print("Keep the head where nobody who can write to this folder can change it, and check it later with --head.")


def lock(arguments: Namespace) -> None:
    from rwd2cdisc.audit.lock import lock

    entry = lock(out := OutFolder(arguments.out), arguments.key, arguments.meaning)
    print(printable(f'Locked run {entry["run"]} at {entry["when"]}: "{entry["locked"]}"'))
    print(f"Head: {entry['hash']}\nCheck it with: rwd2cdisc verify {shlex.quote(str(out.root))} --signers FILE")


def sample(arguments: Namespace) -> None:
    from rwd2cdisc.audit.sample import write_sample
    from rwd2cdisc.privacy.access import restrict_like

    run, outcome = OutFolder(arguments.out).run(arguments.run), arguments.outcome and arguments.outcome.upper()
    name = f"{outcome.lower() if outcome else 'rows'}-run-{run.name}-seed-{arguments.seed}"
    path = arguments.to or arguments.out / f"sample-{name}.xlsx"
    if not (count := write_sample(run, path, arguments.rows, arguments.seed, outcome)):
        print(f"Run {run.name} has no event of {outcome} that is still to be reviewed.")
        return
    restrict_like(path, run / "manifest.json")
    what, key = ("event", "the outcome's `review.file`") if outcome else ("row", "`quality.reviews`")
    print(f"Wrote {count:,} {what}{'s' * (count > 1)} to {path}, in random order. The file holds source records.")
    print(f"Have verdict, who and when filled in, list the file under {key} in study.yaml, and run again.")


def prune(arguments: Namespace) -> None:
    from rwd2cdisc.audit.ledger import locks
    from rwd2cdisc.audit.prune import prune

    out = OutFolder(arguments.out)
    removed, kept = prune(out, arguments.keep, arguments.reason), len(out.run_numbers())
    done = f"Removed run{'s' * (len(removed) > 1)} {', '.join(map(str, removed))}, and entered that in {out.ledger}."
    print(done if removed else "Nothing was removed.", "One run stays." if kept == 1 else f"{kept} runs stay.")
    if locked := sorted({each["run"] for each in locks(out)} & set(out.run_numbers()[: -arguments.keep])):
        print(f"A locked run is never removed: {', '.join(map(str, locked))}.")


def serve(arguments: Namespace) -> None:
    from rwd2cdisc.pages.server import open_server

    is_shared, only_variables = getattr(arguments, "share", False), getattr(arguments, "variables", False)
    with open_server(OutFolder(arguments.out), arguments.port, is_shared, only_variables) as server:
        pages, shown = (
            ("graphs of the variables", "no patient's data") if only_variables else ("audit pages", "source data")
        )
        whom = "every account on this machine" if is_shared or only_variables else "your account alone"
        print(f"Serving the {pages} at http://127.0.0.1:{server.server_port}/. Stop with Ctrl-C.")
        print(f"They show {shown}, to {whom}.", flush=True)
        server.serve_forever()
