"""Work that a build keeps for the next, in $JEEVAN_HOME/cache.

Each file is gzip, whose checksum shows any damage, and starts with a digest of what made it. One
that is missing, damaged or made otherwise is passed over, so a build never depends on the cache.
"""

import gzip
import hashlib
import platform
import sys
import uuid
import zlib
from contextlib import suppress
from functools import cache
from importlib.metadata import distributions
from pathlib import Path

from jeevan.base.home import home

CACHE = "cache"


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()


@cache
def software() -> str:
    """A digest of our code, the libraries and Python."""
    package = Path(__file__).parents[1]
    code = [(x.relative_to(package).parts, x.read_bytes()) for x in sorted(package.rglob("*.py"))]
    libraries = sorted({"{Name} {Version}".format_map(x.metadata) for x in distributions()})
    return digest(code, libraries, sys.version, platform.machine())


def load(name: str, makings: str) -> bytes | None:
    with suppress(OSError, EOFError, zlib.error):
        made_by, _, content = gzip.decompress((home() / CACHE / name).read_bytes()).partition(b"\n")
        return content if made_by == makings.encode() else None
    return None


def save(name: str, makings: str, content: bytes) -> None:
    partial = home() / CACHE / f".{uuid.uuid4().hex}"
    with suppress(OSError):
        partial.parent.mkdir(exist_ok=True)
        partial.write_bytes(gzip.compress(f"{makings}\n".encode() + content, 1))
        partial.replace(partial.with_name(name))
    with suppress(OSError):
        partial.unlink(missing_ok=True)
