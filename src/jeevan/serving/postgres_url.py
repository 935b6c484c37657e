"""Reads a PostgreSQL URL without ever repeating its password."""

import re

from jeevan.base.errors import SetupError

EXAMPLE = "postgresql://user@host:5432/database"
SECRETS = re.compile(r"(?<=://)([^:/@\s]*):.*(?=@)|(password\s*=)\s*(?:'[^']*'|[^\s&]*)", re.I)


def without_passwords(text: str) -> str:
    return SECRETS.sub(lambda match: f"{match[2]}***" if match[2] else f"{match[1]}:***", text)


def connection_string(url: str) -> str:
    from psycopg import ProgrammingError
    from psycopg.conninfo import conninfo_to_dict, make_conninfo

    # SQLAlchemy names a driver in the scheme.
    url = re.sub(r"^(postgres(?:ql)?)\+\w+://", r"\1://", url)
    try:
        settings = {name: str(value) for name, value in conninfo_to_dict(url).items()}
    except (ProgrammingError, UnicodeError):
        settings = {}
    # A bare @ or / cuts a password in two, and a piece would be quoted as the host or the port.
    is_cut = re.search(r"[/@].*@", url.partition("://")[2])
    if not settings or is_cut or not re.fullmatch(r"[\d,]*", settings.get("port", "")):
        raise SetupError(
            f"the URL is not like {EXAMPLE}. In a name or password, write @ as %40, / as %2F and "
            "% as %25, or leave the password out and set PGPASSWORD."
        )
    defaults = {"connect_timeout": "15", "application_name": "jeevan"}
    return make_conninfo(**defaults | settings | {"client_encoding": "UTF8"})
