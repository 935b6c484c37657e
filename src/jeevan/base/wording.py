"""Numbers and lists, as a message gives them."""

from collections.abc import Iterable

TRANSCRIBED = (
    "The bundled figures were transcribed by a language model from public compilations, and have "
    "not been compared with the printed reports."
)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listed(values: Iterable[object], most: int = 8) -> str:
    names = [str(value) for value in values]
    more = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more
