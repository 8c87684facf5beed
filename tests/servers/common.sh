# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# In the demo's guest, for the tests that run a real server.

set -e
printf '%s\n' root:x:0:0::/root:/bin/sh nobody:x:65534:65534::/:/bin/sh >/etc/passwd
echo '127.0.0.1 localhost' >/etc/hosts
trap 'jobs -p | xargs -r kill 2>/dev/null || true' EXIT

# shows PATTERN: waits for the glass, its rows joined, to match.
shows() {
	for _ in {1..300}; do
		[[ $(panel-view text | tr -d '\n') =~ $1 ]] && return
		sleep 0.2
	done
	echo "the glass never showed [$1], and has:"
	panel-view text
	exit 1
}

# eventually COMMAND...: for a server that is starting.
eventually() {
	for _ in {1..300}; do
		"$@" &>/dev/null && return
		sleep 0.2
	done
	"$@"
}
