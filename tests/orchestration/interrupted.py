"""A run that is killed, or meets a full disk, at a call: interrupted.py STUDY OUT FUNCTION kill CALL|full BYTES"""

import os
import pkgutil
import resource
import signal
import sys
from itertools import count
from pathlib import Path

from rwd2cdisc.audit.ledger import Occasion, settle
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.pipeline.run import Export
from rwd2cdisc.study.load import load_study


def interrupt(place, fault, number):
    owner, _, name = place.rpartition(".")
    real, calls = getattr(pkgutil.resolve_name(owner), name), count(1)

    def faulty(*arguments, **named):
        if fault == "full":
            resource.setrlimit(resource.RLIMIT_FSIZE, (number, number))
        elif next(calls) == number:
            os.kill(os.getpid(), signal.SIGKILL)
        return real(*arguments, **named)

    setattr(pkgutil.resolve_name(owner), name, faulty)


if __name__ == "__main__":
    study, out = load_study(Path(sys.argv[1])), OutFolder(Path(sys.argv[2]))
    with out.writing():
        settle(out)
        interrupt(sys.argv[3], sys.argv[4], int(sys.argv[5]))
        with load_inputs(study, out) as db:
            build_models(db)
        Export(study, out).write_all(Occasion())
