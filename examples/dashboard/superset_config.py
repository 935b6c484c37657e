"""Settings for the local Superset."""

from flask import Flask, request, session
from flask_login import current_user
from superset.config import TALISMAN_CONFIG

# Its pages would report each visit to an analytics service, by loading an image from there.
TALISMAN_CONFIG["content_security_policy"]["img-src"] = ["'self'", "blob:", "data:"]

# The validator for PostgreSQL needs a package that is not installed, and so marks every query red.
SQL_VALIDATORS_BY_ENGINE: dict[str, str] = {}


def _drop_anonymous_logs(app: Flask) -> None:
    """The login page posts its log as it closes, with the cookie from before the login.

    Superset's refusal would send that cookie back, and log the user out if it arrived last.
    """

    def answer() -> tuple[str, int] | None:
        if request.path != "/superset/log/" or not current_user.is_anonymous:
            return None
        # Merely looking the user up can change the session.
        session.modified = False
        return "", 204

    app.before_request(answer)


FLASK_APP_MUTATOR = _drop_anonymous_logs
