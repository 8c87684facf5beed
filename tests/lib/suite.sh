# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What all scripts in suites/ and slow-suites/ share. Each prints a line for each
# of its tests: "ok NAME", "not ok NAME" or "skip NAME # REASON".

# shellcheck source=scripts/lib/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../scripts/lib/common.sh"

reason_to_skip=

# wanted NAME: whether the shell pattern in $ONLY, if any, occurs in NAME.
wanted() {
	# shellcheck disable=SC2053 # it is meant as a pattern
	[[ $1 == *${ONLY-}* ]]
}

# check NAME COMMAND...: a test that passes if COMMAND, under set -e, does.
check() {
	local output status

	wanted "$1" || return 0
	if [[ $reason_to_skip ]]; then
		skip "$1" "$reason_to_skip"
		return
	fi
	# COMMAND stands in no condition, since bash would then ignore set -e inside it.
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

# skip NAME REASON: reports a test that cannot run here.
skip() {
	! wanted "$1" || echo "skip $1 # $2"
}

# skip_the_rest REASON: has every later check report a skip, and run nothing.
skip_the_rest() {
	reason_to_skip=$1
}

# Whether this is root, with the right to mount, which root in a container may lack.
can_mount() {
	((EUID == 0)) && unshare --mount true 2>/dev/null
}

# same GOT EXPECTED: fails unless they are equal. A command that fails inside
# "$(...)" here goes unnoticed, so assign its output first if EXPECTED is empty.
same() {
	[[ $1 == "$2" ]] || die "expected:"$'\n'"$2"$'\n'"got:"$'\n'"$1"
}

# refused MESSAGE COMMAND...: COMMAND must fail, and print MESSAGE.
refused() {
	local said

	if said=$("${@:2}" 2>&1 </dev/null); then
		die "accepted: ${*:2}"
	fi
	[[ $said == *"$1"* ]] || die "expected '$1' in: $said"
}
