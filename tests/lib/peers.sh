# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # common.sh has been read
# The demo with other people's drivers in it, from Debian's packages.

# with_peers COMMAND: takes the demo's settings from the environment. The
# oscillator is the typical one, since LCDproc outruns the slowest.
with_peers() {
	PACKAGES='lcdproc lcdproc-extra-drivers python3-luma.lcd python3-luma.oled' \
		FILES=$root/tests/peers CLOCK=counted OSCILLATOR=270000 PNG=$build/peers.png \
		DEMO_RUN=$1 "$scripts/demo" </dev/null
}
