# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# In the demo's guest, for the tests of LCDproc.

# shellcheck source=tests/servers/common.sh
. ./common.sh

state=/sys/kernel/debug/textlcd-sim/panel/state

# serve COMMAND...: starts LCDd by that, sets $server, and waits for port 13666 (0x3562).
serve() {
	"$@" </dev/null &
	server=$!
	eventually grep -q ':3562 00000000:0000 0A' /proc/net/tcp
}

stop_serving() {
	exec 3>&-
	kill "$server"
	wait "$server"
}

# tell LINE...: sends each to the server, with printf's escapes.
tell() {
	printf '%b\n' "$@" >&3
}

# hears PATTERN: waits for such a line from the server.
hears() {
	local line

	while read -r -t 60 -u 3 line; do
		[[ $line != huh* ]] || break
		[[ ! $line =~ $1 ]] || return 0
	done
	echo "the server never said [$1], but [$line]"
	exit 1
}

# Descriptor 3 becomes a client whose screen s is in view.
connect() {
	exec 3<>/dev/tcp/127.0.0.1/13666
	tell hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off'
	hears ^listen
}

# widget NAME TYPE ARGUMENTS
widget() {
	tell "widget_add s $1 $2" "widget_set s $1 $3"
}

# The dots of the glyph in cell ROW COLUMN, both from 0.
glyph_at() {
	local codes dots

	read -ra codes < <(sed -n "s/^row $1 //p" $state)
	read -ra dots < <(sed -n 's/^cgram 0 //p' $state)
	((0x${codes[$2]} < 8)) && echo "${dots[*]:8 * ${codes[$2]}:8}"
}

# has_glyph ROW COLUMN DOTS
has_glyph() {
	[[ $(glyph_at "$1" "$2") == "$3" ]]
}
