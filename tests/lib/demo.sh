# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the suites that run "make demo" and look at what it leaves.

# shellcheck source=tests/lib/suite.sh
. "$(dirname "${BASH_SOURCE[0]}")/suite.sh"

# The caller's settings for the demo must not reach these tests.
unset RUN DEMO_RUN SIZE BUS ROM BOARD KERNEL CPU PNG CONTROLLER OSCILLATOR CLOCK PACKAGES FILES

# unless_hung COMMAND...: this judges no speed. A first run waits for downloads and for other
# suites' builds, so it has three times the 20 minutes that all of "make test" may take.
unless_hung() {
	timeout 3600 "$@"
}

# framed COLUMNS ROW...: prints the rows as the demo does.
framed() {
	local LC_ALL=C.UTF-8 blank edge row

	printf -v blank '%*s' "$1" ''
	edge=+${blank// /-}+
	printf '\n%s\n' "$edge"
	for row in "${@:2}"; do
		echo "|$row${blank:${#row}}|"
	done
	echo "$edge"
}

# picture_is_16x2 FILE: it must be a PNG of 836 by 290 pixels, the demo's size for that panel.
picture_is_16x2() {
	local signature=89504e470d0a1a0a ihdr_chunk=0000000d49484452 size

	printf -v size %08x%08x 836 290
	same "$(od -An -tx1 -w24 -N24 "$1" | tr -d ' ')" "$signature$ihdr_chunk$size"
}
