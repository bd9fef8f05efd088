"""Bytes in and out: finding designs, reading within the limits, decoding, and writing whole files."""

import codecs
import os
import re
import sys
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from checker.errors import InputError, Location, Problem, suggest
from checker.sources.limits import MAX_FILE_BYTES, MEGABYTE, over_limit

STANDARD_INPUT = "<stdin>"
DESIGN_ENDINGS = (".yaml", ".yml", ".json")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Each byte that is not UTF-8 is read by itself, so that a file which two editors have saved is read rightly too.
_WINDOWS_1252 = {chr(0xDC00 + byte): bytes([byte]).decode("cp1252", "ignore") or "\0" for byte in range(128, 256)}
_NOT_UTF_8 = re.compile("[\udc80-\udcff]")
_CODE_FENCE = re.compile(r"```\w*(?=\n)")


def file_name(path: str | Path) -> str:
    """The name under which a file is reported. Bytes of a path that are not text become question marks."""
    return STANDARD_INPUT if str(path) == "-" else str(path).encode(errors="replace").decode()


def read_bytes(path: str | Path, limit: int = MAX_FILE_BYTES) -> bytes:
    """A file's content, or standard input's for "-". No more than the limit is ever read."""
    location = Location(file_name(path))
    try:
        if str(path) == "-":
            data = sys.stdin.buffer.read(limit + 1)
        else:
            with Path(path).open("rb") as stream:
                data = stream.read(limit + 1)
    except FileNotFoundError:
        raise InputError(Problem("There is no such file.", location, _similar_file(Path(path)))) from None
    except (OSError, ValueError) as error:
        raise InputError(Problem(f"The file cannot be read: {_reason(error)}.", location, "Check the path.")) from None
    if len(data) > limit:
        raise over_limit(f"a file of more than {limit // MEGABYTE} MB", location)
    return data


def decode(data: bytes, file: str) -> str:
    """Text with plain line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    head = data[:200]
    if marked is None and head.count(0) > len(head) // 4:
        marked = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(marked or "utf-8", "surrogateescape" if marked in (None, "utf-8") else "strict")
    except UnicodeDecodeError:
        text = "\0"
    if not text.isascii():
        text = _NOT_UTF_8.sub(lambda byte: _WINDOWS_1252[byte[0]], text)
        text = unicodedata.normalize("NFC", text.lstrip("\ufeff"))
    if "\0" not in text:
        text = text.rstrip("\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
        fenced = _CODE_FENCE.match(text)
        return text[fenced.end() :].rstrip().removesuffix("```") if fenced else text
    message = "This is not a text file in UTF-8, UTF-16 or Windows-1252."
    raise InputError(Problem(message, Location(file), "Save it as plain text in UTF-8."))


def design_files(paths: Iterable[str]) -> list[str]:
    """The paths, each folder replaced by the designs in and below it that are not hidden, sorted."""
    files: list[str] = []
    problems = []
    for path in paths:
        if path == "-" or not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
            files.append(path)
        elif found := _designs_in(path):
            files += found
        else:
            remedy = f"A design's name ends in {', '.join(DESIGN_ENDINGS)}."
            problems.append(Problem("The folder holds no design.", Location(file_name(path)), remedy))
    if problems:
        raise InputError(*problems)
    return list(dict.fromkeys(files))


def write_whole(
    path: str | Path, data: bytes | Iterable[bytes], *, inputs: Iterable[str | Path] = (), overwrite: bool = True
) -> None:
    """Write a file completely or not at all, and never over one of the inputs. The data may come in pieces."""
    pieces = [data] if isinstance(data, bytes) else data
    location = Location(file_name(path))
    try:
        target = Path(path)
        if target.exists():
            if any(Path(source).exists() and target.samefile(source) for source in inputs):
                raise InputError(Problem("The output would overwrite an input.", location, "Choose another name."))
            if not target.is_file():  # a pipe or a device takes the bytes but cannot be replaced
                with target.open("wb") as stream:
                    stream.writelines(pieces)
                return
            if not overwrite:
                raise InputError(Problem("The file exists already.", location, "Choose another name, or add --force."))
        _replace(target.resolve(), pieces)
    except (OSError, ValueError, RuntimeError) as error:
        remedy = "Check that its folder exists and that you may write there."
        raise InputError(Problem(f"The file cannot be written: {_reason(error)}.", location, remedy)) from None


def _replace(target: Path, pieces: Iterable[bytes]) -> None:
    draft = target.with_name(f".checker-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.writelines(pieces)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def _designs_in(folder: str) -> list[str]:
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        found += [Path(parent, name) for name in names if name.lower().endswith(DESIGN_ENDINGS) and name[0] not in ".~"]
    return [str(path) for path in sorted(found)]


def _similar_file(path: Path) -> str:
    try:
        names = sorted(file_name(entry.name) for entry in path.parent.iterdir())
    except OSError:
        names = []
    remedy = suggest(path.name, names)
    return remedy if remedy.startswith("Did you mean") else "Check the path."


def _reason(error: Exception) -> str:
    return str(getattr(error, "strerror", None) or error).lower()
