"""The modules of our package `assets`, also in a project that has its own package of that name.

There they are imported as modules of this one.
"""

import sys
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

__all__ = ["catching_up", "checks", "cluster", "context", "export", "ingest", "models", "own"]
_HOME = Path(__file__).resolve().parents[1] / "assets"
__path__ = [str(_HOME)]


def _package() -> str:
    if "assets" in sys.modules:
        file = getattr(sys.modules["assets"], "__file__", None)
    else:
        file = getattr(find_spec("assets"), "origin", None)
    return "assets" if file and Path(file).resolve().parent == _HOME else __name__


if TYPE_CHECKING:
    from assets import catching_up, checks, cluster, context, export, ingest, models, own
else:
    globals().update({name: import_module(f"{_package()}.{name}") for name in __all__})
