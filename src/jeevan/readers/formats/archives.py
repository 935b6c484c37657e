"""Unpacks zip, gzip, bzip2 and xz into a scratch folder, within the limits."""

import bz2
import gzip
import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import IO, Any, NamedTuple

from jeevan.base.errors import JeevanError
from jeevan.readers.formats.size_limits import MEGABYTE, MOST_MEMBERS, TABLE_SIZE, Size, check_size

DAMAGED = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError)
STREAMS: dict[bytes, Callable[[Path], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh9": bz2.open,
    b"\xfd7zXZ": lzma.open,
}
# Enough for a row of ten thousand headings.
BEGINNING = 256 * 1024
WORKBOOK_MEMBER = "xl/workbook.xml"
UNPACKABLE = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA)
DEFLATE64 = 9
CUT_SHORT = "the file is damaged: its end is missing, as when a download stops. Download it again"


class Member(NamedTuple):
    path: Path
    label: str
    """What the user knows it as."""


def starts_with(path: Path, magic: bytes) -> bool:
    with path.open("rb") as file:
        return file.read(len(magic)) == magic


def is_xlsx(path: Path) -> bool:
    if not (starts_with(path, b"PK") and zipfile.is_zipfile(path)):
        return False
    with zipfile.ZipFile(path) as archive:
        return WORKBOOK_MEMBER in archive.namelist()


def beginnings(path: Path, most: Size) -> list[bytes]:
    """The first bytes of the file, or of each file in an archive."""
    if not _is_archive(path):
        with path.open("rb") as file:
            return [file.read(BEGINNING)]
    with _damage_explained(path):
        return [stream.read(BEGINNING) for _, stream in _streams(path, most)]


def unpack(path: Path, scratch: Path, most: Size = TABLE_SIZE) -> list[Member]:
    """The files inside an archive, or the file itself if it is not one."""
    if path.exists() and not (path.is_file() or path.is_dir()):
        return [_saved(path, scratch)]
    size = path.stat().st_size
    check_size(str(path), size, size, most)
    members: list[Member] = []
    unpacked = 0
    with _damage_explained(path):
        if not _is_archive(path):
            return [Member(path, str(path))]
        for label, source in _streams(path, most):
            # Never the name in the archive, which could point outside the folder.
            target = scratch / str(len(members))
            with source, target.open("wb") as out:
                while chunk := source.read(MEGABYTE):
                    unpacked += out.write(chunk)
                    check_size(str(path), unpacked, size, most)
            if _is_archive(target):
                raise JeevanError(
                    f"{label}: this is an archive inside an archive. Unpack it first."
                )
            members.append(Member(target, label))
    if not members:
        raise JeevanError(f"{path}: the archive is empty.")
    return members


@contextmanager
def _damage_explained(path: Path) -> Iterator[None]:
    try:
        yield
    except EOFError:
        raise JeevanError(f"{path}: {CUT_SHORT}.") from None
    except DAMAGED as error:
        raise JeevanError(f"{path}: the archive is damaged: {error}. Download it again.") from None


def _saved(pipe: Path, scratch: Path) -> Member:
    """A pipe, such as /dev/stdin, can be read only once, and the readers go back to the top."""
    with pipe.open("rb") as source, (scratch / "pipe").open("wb") as out:
        while chunk := source.read(MEGABYTE):
            out.write(chunk)
            check_size(str(pipe), out.tell(), out.tell())
    return Member(scratch / "pipe", str(pipe))


def _is_archive(path: Path) -> bool:
    is_zip = starts_with(path, b"PK\x03\x04") or starts_with(path, b"PK\x05\x06")
    return any(starts_with(path, magic) for magic in STREAMS) or (is_zip and not is_xlsx(path))


def _streams(path: Path, most: Size) -> Iterator[tuple[str, IO[bytes]]]:
    if not starts_with(path, b"PK"):
        with next(x for magic, x in STREAMS.items() if starts_with(path, magic))(path) as stream:
            yield str(path), stream
        return
    # A zip's list of files is at its end.
    if not zipfile.is_zipfile(path):
        raise EOFError
    with zipfile.ZipFile(path) as archive:
        files = [entry for entry in archive.infolist() if not _is_clutter(entry)]
        if len(files) > MOST_MEMBERS:
            raise JeevanError(f"{path}: it holds over {MOST_MEMBERS} files, the limit.")
        check_size(str(path), sum(entry.file_size for entry in files), path.stat().st_size, most)
        for entry in files:
            _check_can_unpack(path, entry)
            yield f"{path}/{entry.filename}", archive.open(entry)


def _check_can_unpack(path: Path, entry: zipfile.ZipInfo) -> None:
    if entry.flag_bits & 1:
        why = "is encrypted"
    elif entry.compress_type == DEFLATE64:
        why = "is packed with Deflate64, as Windows packs large files, which jeevan cannot unpack"
    elif entry.compress_type not in UNPACKABLE:
        why = "is packed in a way that jeevan cannot unpack"
    else:
        return
    raise JeevanError(f"{path}: the zip {why}. Unzip it first, and give the files inside.")


def _is_clutter(entry: zipfile.ZipInfo) -> bool:
    name = PurePosixPath(entry.filename)
    return entry.is_dir() or name.name.startswith(".") or "__MACOSX" in name.parts
