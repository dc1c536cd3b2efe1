"""The creation time that goes into a package."""

import os
from datetime import UTC, datetime

from rwd2cdisc.errors import InputError


def creation_time() -> datetime:
    """SOURCE_DATE_EPOCH where it is set, so that a run can be reproduced byte for byte; otherwise now."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if not epoch:
        return datetime.now(UTC).replace(microsecond=0)
    try:
        return datetime.fromtimestamp(int(epoch), UTC)
    except (ValueError, OverflowError, OSError):
        raise InputError(f'SOURCE_DATE_EPOCH is "{epoch}". Set it to whole seconds since 1970, or unset it.') from None
