"""A run's progress on the terminal."""

import logging
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from threading import Event, Thread
from typing import TextIO

QUIET_SECONDS = 15.0


class _Lines(logging.Handler):
    """Shows each finished stage. What is under way comes at the level DEBUG, and is shown only after a silence."""

    def __init__(self, stream: TextIO) -> None:
        super().__init__()
        self.stream, self.doing = stream, "Starting"
        self.start = self.last = time.monotonic()

    def _show(self, text: str) -> None:
        self.last = time.monotonic()
        print(f"{self.last - self.start:5.0f} s  {text}", file=self.stream, flush=True)

    def emit(self, record: logging.LogRecord) -> None:
        if record.levelno > logging.DEBUG:
            with suppress(OSError):
                self._show(record.getMessage())
        else:
            self.doing = record.getMessage()

    def fill_silences(self, done: Event, seconds: float) -> None:
        with suppress(OSError):
            while not done.wait(seconds / 10):
                if time.monotonic() - self.last >= seconds:
                    self._show(f"  {self.doing} ...")


@contextmanager
def showing_progress(quiet_seconds: float = QUIET_SECONDS) -> Iterator[logging.Logger]:
    logger, lines, done = logging.getLogger("rwd2cdisc.progress"), _Lines(sys.stdout), Event()
    logger.setLevel(logging.DEBUG)
    logger.propagate = False
    logger.addHandler(lines)
    Thread(target=lines.fill_silences, args=(done, quiet_seconds), daemon=True).start()
    try:
        yield logger
    finally:
        done.set()
        logger.removeHandler(lines)
