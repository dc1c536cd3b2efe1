"""The typed model of an arm whose subjects come from a trial. See docs/external-control.md."""

from pydantic import Field

from rwd2cdisc.study.values import Statement
from rwd2cdisc.typed_yaml import Settings, Several


class TrialArms(Settings):
    source: str
    """The name of a source with `format: sdtm`."""
    arms: Several[Statement] = Field(min_length=1)
    """The trial's planned arms that make up this one, by their ARMCD."""
