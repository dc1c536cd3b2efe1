"""Names that mark a file, a table, a folder or a schema as a copy that was put aside."""

import re

from rwd2cdisc.files.sheet import plain_name

_MARKS = re.compile(
    r"(bak|bk|bkp|bck|backups?|old|copy|kopie|tmp|temp|prev|previous|obsolete|deprecated|superseded|trash|複製|複本|副本|備份|舊版?)\d*"
)


def copy_words(name: str) -> frozenset[str]:
    """`observations_bak2` gives bak2, and `old/Labs - Copy.csv` gives old and copy."""
    words = plain_name(re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name)).split("_")
    return frozenset(filter(_MARKS.fullmatch, words))
