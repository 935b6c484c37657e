"""Makes or upgrades Superset's own database, and its users. Superset's Python runs this."""

import json
import sys

from flask_migrate import upgrade
from superset.app import create_app


def main() -> None:
    passwords: dict[str, str] = json.load(sys.stdin)
    with create_app().app_context():
        from superset import appbuilder, security_manager

        upgrade()
        appbuilder.add_permissions(update_perms=True)
        security_manager.sync_role_definitions()
        role = security_manager.find_role("Admin")
        for name, password in passwords.items():
            if not security_manager.find_user(name):
                security_manager.add_user(name, "Local", name, f"{name}@localhost", role, password)


if __name__ == "__main__":
    main()
