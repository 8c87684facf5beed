# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What all scripts in suites/ and slow-suites/ share. Each prints a line for each
# of its tests: "ok NAME", "not ok NAME" or "skip NAME # REASON".

# shellcheck source=scripts/lib/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../scripts/lib/common.sh"

# wanted NAME: whether the shell pattern in $ONLY, if any, occurs in NAME.
wanted() {
	# shellcheck disable=SC2053 # it is meant as a pattern
	[[ $1 == *${ONLY-}* ]]
}

# check NAME COMMAND...: a test that passes if COMMAND, under set -e, does.
check() {
	local output status

	wanted "$1" || return 0
	set +e
	output=$(
		set -e
		"${@:2}" 2>&1
	)
	status=$?
	set -e
	if ((status)); then
		printf '%s\n' "$output" | sed 's/^/# /'
		echo "not ok $1"
	else
		echo "ok $1"
	fi
}

# skip NAME REASON
skip() {
	! wanted "$1" || echo "skip $1 # $2"
}

# same GOT EXPECTED: fails unless they are equal. A command that fails inside
# "$(...)" here goes unnoticed, so assign its output first if EXPECTED is empty.
same() {
	[[ $1 == "$2" ]] || die "expected:"$'\n'"$2"$'\n'"got:"$'\n'"$1"
}

# refused MESSAGE COMMAND...: COMMAND must fail, and print MESSAGE.
refused() {
	local said

	said=$("${@:2}" 2>&1 </dev/null) && die "accepted: ${*:2}"
	[[ $said == *"$1"* ]] || die "expected '$1' in: $said"
}
