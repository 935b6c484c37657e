#!/bin/sh
# Builds the warehouse if anything has changed, and only if that succeeds, refreshes what readers see.
# Needs JEEVAN_HOME, and jeevan on the PATH. Set JEEVAN_POSTGRES_URL to publish too.
set -eu
: "${JEEVAN_HOME:?Set JEEVAN_HOME to the folder of the warehouse}"
mkdir -p "$JEEVAN_HOME/logs"
log="$JEEVAN_HOME/logs/nightly.log"

refresh() {
    jeevan build --if-changed &&
        jeevan report --out "$JEEVAN_HOME/public/index.html" &&
        jeevan export "$JEEVAN_HOME/public/data" &&
        if [ -n "${JEEVAN_POSTGRES_URL:-}" ]; then jeevan publish "$JEEVAN_POSTGRES_URL"; fi
}

# Silent on success, since cron mails whatever is printed.
refresh >"$log" 2>&1 && exit 0 || status=$?
case $status in
    1) echo "Jeevan found bad data." ;;
    2) echo "Jeevan's settings or own models are wrong." ;;
    *) echo "Jeevan crashed or was stopped." ;;
esac
grep -v '^\[' "$log"
exit "$status"
