"""Runs that are killed or that fill the disk, one after another on one folder, with no clean-up between them."""

import subprocess
import sys
import threading
from pathlib import Path

import pyreadstat
import pytest

from rwd2cdisc.audit.verify import verify
from rwd2cdisc.pipeline.run import package_folder

# The function, the fault, and the run that `latest` must then be.
FAULTS = [
    ("rwd2cdisc.pipeline.settings_tables.store_design", "kill 1", 1),
    ("rwd2cdisc.sources.tables.parsing._parse", "full 100", 1),
    ("rwd2cdisc.sources.tables.ingest.write_output", "kill 2", 1),
    ("rwd2cdisc.pipeline.direct_build.remember", "kill 20", 1),
    ("rwd2cdisc.pipeline.direct_build.build_node", "full 1000", 1),
    ("rwd2cdisc.pipeline.writing.parquet_files", "full 1000", 1),
    ("rwd2cdisc.export.xpt.write_xpt", "kill 2", 1),
    ("rwd2cdisc.audit.ledger._append", "kill 1", 1),
    ("rwd2cdisc.audit.ledger._append", "full 900", 1),
    ("rwd2cdisc.audit.ledger.settle", "kill 2", 1),
    ("rwd2cdisc.pipeline.run.remember", "kill 1", 3),
]


@pytest.mark.slow
@pytest.mark.long
def test_latest_stays_whole_and_the_next_run_succeeds(study):
    study.plain(conditions=["person_id,text", "p,Asthma"]).publish()
    study.plain(conditions=["person_id,text", "p,Asthma", "q,Gout"])
    for place, fault, latest in FAULTS:
        arguments = [
            sys.executable,
            Path(__file__).with_name("interrupted.py"),
            study.folder,
            study.out.root,
            place,
            *fault.split(),
        ]
        done = subprocess.run(arguments, capture_output=True, text=True)
        assert done.returncode == -9 if "kill" in fault else "too large" in done.stderr, (place, done.stderr)
        assert (study.out.latest.resolve().name, verify(study.out).faults) == (str(latest), []), place
    run = study.publish()
    assert list(pyreadstat.read_xport(package_folder(run, "T", "sdtm") / "mh.xpt")[0].MHTERM) == ["Asthma", "Gout"]
    assert (run.name, verify(study.out).faults) == ("4", [])


def test_a_run_may_wait_for_the_one_that_holds_its_folder(study):
    told, events = threading.Event(), []

    def second():
        with study.out.writing(waiting=lambda message: (events.append(message), told.set())):
            events.append("second")

    with study.out.writing("sensor arrivals"):
        (thread := threading.Thread(target=second)).start()
        assert told.wait(30)
        events.append("first")
    thread.join()
    assert "(sensor arrivals)" in events[0]
    assert events[1:] == ["first", "second"]
