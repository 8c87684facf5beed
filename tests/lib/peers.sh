# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # common.sh has been read
# Runs the demo with peers in it: other people's drivers for these displays, from Debian.

peer_packages='lcdproc lcdproc-extra-drivers python3-luma.lcd python3-luma.oled'
peer_files=$root/tests/peers

# with_peers COMMAND: runs it in the demo, whose settings come from the environment. The
# controller runs at the typical 270 kHz, since LCDproc writes too fast for the slowest one.
with_peers() {
	PACKAGES=$peer_packages FILES=$peer_files CLOCK=counted OSCILLATOR=270000 \
		PNG=$build/peers.png DEMO_RUN=$1 "$scripts/demo" </dev/null
}

# peer_gives COMMAND TEXT...: runs COMMAND with our driver unbound. Each TEXT must be in
# what the guest prints, which ends with a picture of the display.
peer_gives() {
	local output text

	output=$(with_peers ". ./common.sh; release_panel; $1")
	for text in "${@:2}"; do
		[[ $output == *"$text"* ]] || die "no [$text] in:"$'\n'"$output"
	done
}

# Downloads the peers' packages into the cache. Fails if Debian does not give them.
fetch_peer_packages() (
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	# shellcheck disable=SC2086 # a word for each package
	"$helpers/guest/add-packages" "$scratch" $peer_packages
)
