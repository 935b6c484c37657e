"""Settings for the local Superset."""

from superset.config import TALISMAN_CONFIG

# Its pages would report each visit to an analytics service, by loading an image from there.
TALISMAN_CONFIG["content_security_policy"]["img-src"] = ["'self'", "blob:", "data:"]
