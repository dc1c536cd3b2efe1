"""Failures that a user can act on, each with its exit status."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches


class RunError(Exception):
    """A failure whose message is written for the user."""

    exit_status = 1
    table: str | None = None
    """The profile's name for the table that was being read."""


class InputError(RunError):
    """The study file or an input is unusable."""

    exit_status = 2


class PassingError(InputError):
    """An input that may be usable a little later, so a scheduled run tries again."""


class ConformanceError(RunError):
    """The result breaks a rule of the standards or of the audit trail, so it is not published."""


class VerificationError(RunError):
    """A published run or the ledger is not as it was written."""


class WithheldError(RunError):
    """Stands in the logs for a failure whose own message only the terminal may show."""

    def __init__(self, message: str, hidden: Exception) -> None:
        super().__init__(message)
        self.hidden = hidden


@contextmanager
def noting(mistakes: list[str] | None) -> Iterator[None]:
    """With a list, an unusable input ends only this block, and its message joins the list."""
    try:
        yield
    except InputError as error:
        if mistakes is None:
            raise
        mistakes.append(str(error))


def suggestion(word: str, choices: Iterable[str]) -> str:
    """A sentence naming the choice nearest to a mistyped word, or all of them where none is near."""
    by_lower = {choice.lower(): choice for choice in choices}
    if near := get_close_matches(word.lower(), by_lower, n=1):
        return f'Did you mean "{by_lower[near[0]]}"?'
    shown = sorted(by_lower.values())
    return f"Use one of: {', '.join(shown[:20])}{', ...' if len(shown) > 20 else ''}."
