# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the scripts in suites/. Each prints a line for each of its tests:
# "ok NAME", "not ok NAME" or "skip NAME # REASON".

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

# same GOT EXPECTED
same() {
	[[ $1 == "$2" ]] || die "expected:"$'\n'"$2"$'\n'"got:"$'\n'"$1"
}
