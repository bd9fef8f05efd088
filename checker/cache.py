"""Work kept between runs of the command. It is safe to delete, to corrupt, or to find read-only.

Nothing is kept unless `enable` is called, so the Python interface writes no files.
"""

import hashlib
import io
import os
import pickle
import sys
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

_folder: list[Path] = []


def enable() -> None:
    """Use the folder that CHECKER_CACHE names, none if it is empty, or else the user's own cache folder."""
    chosen = os.environ.get("CHECKER_CACHE")
    if chosen is None:
        with suppress(RuntimeError):  # no home folder
            base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
            chosen = str(Path(base or Path.home() / ".cache", "standards-checker"))
    _folder[:] = [Path(chosen)] if chosen else []


def is_enabled() -> bool:
    return bool(_folder)


def _path(name: str) -> Path:
    return _folder[0] / f"{hashlib.sha256(name.encode(errors='replace')).hexdigest()[:32]}.kept"


@cache
def _engine() -> str:
    """A hash of the program's own code and unit definitions. An upgrade or an edit changes it, whatever the version."""
    sha256 = hashlib.sha256()
    for folder, inner, names in os.walk(Path(__file__).parent):
        inner[:] = sorted(set(inner) - {"__pycache__", "data"})
        for name in sorted(each for each in names if each.endswith((".py", ".txt"))):
            sha256.update(Path(folder, name).read_bytes())
    return sha256.hexdigest()


def _seal(source: str, payload: bytes) -> bytes:
    """Ties an entry to what it was made from, to the code that made it, and to its own content."""
    return hashlib.sha256(f"{_engine()}\0{source}\0".encode(errors="replace") + payload).hexdigest().encode()


class _DataOnly(pickle.Unpickler):
    """It makes plain data and instances of the classes that it is given, so an entry can never run code."""

    classes: Mapping[str, type]

    def find_class(self, module_name: str, name: str, /) -> type:
        if name not in self.classes:
            raise pickle.UnpicklingError(name)
        return self.classes[name]


def recall(name: str, source: str, classes: Mapping[str, type] | None = None) -> Any:
    """What was kept under this name, if it was made from the same source; otherwise None."""
    with suppress(OSError, ValueError, EOFError, pickle.UnpicklingError):
        seal, _, payload = _path(name).read_bytes().partition(b"\n") if _folder else (b"", b"", b"")
        if payload and seal == _seal(source, payload):
            reader = _DataOnly(io.BytesIO(payload))
            reader.classes = classes or {}
            return reader.load()
    return None


def keep(name: str, source: str, data: Any) -> None:
    if _folder:
        payload = pickle.dumps(data, protocol=5)
        with suppress(OSError, ValueError):  # a half-written entry fails its seal, and is made anew
            _folder[0].mkdir(parents=True, exist_ok=True, mode=0o700)
            _path(name).write_bytes(_seal(source, payload) + b"\n" + payload)
