# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Helpers for the tests that run a real server against the simulated display. Those run in the
# guest of "make demo" (see tests/slow-suites/servers), and fail at the first command that fails.

set -e
printf '%s\n' root:x:0:0::/root:/bin/sh nobody:x:65534:65534::/:/bin/sh >/etc/passwd
echo '127.0.0.1 localhost' >/etc/hosts
trap 'jobs -p | xargs -r kill 2>/dev/null || true' EXIT

# shows PATTERN: waits until the display matches that extended regular expression. The display
# is one line, with its border and each row between bars: +-----+|one  ||two  |+-----+
shows() {
	for _ in {1..300}; do
		[[ $(panel-view text | tr -d '\n') =~ $1 ]] && return
		sleep 0.2
	done
	echo "the glass never showed [$1], and has:"
	panel-view text
	exit 1
}

# eventually COMMAND...: repeats it until it succeeds, for up to a minute.
eventually() {
	for _ in {1..300}; do
		"$@" &>/dev/null && return
		sleep 0.2
	done
	"$@"
}
