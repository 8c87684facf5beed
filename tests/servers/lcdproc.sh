# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Helpers for the tests of LCDproc: they start its server, LCDd, and talk to it as a client.
# common.sh has the set-up, and explains the patterns of "shows".

# shellcheck source=tests/servers/common.sh
. ./common.sh

state=/sys/kernel/debug/textlcd-sim/panel/state

# serve COMMAND...: starts LCDd with that command, and sets $server to its process ID.
# Then it waits until port 13666 (0x3562) is listening (state 0A).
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

# hears PATTERN: waits for such a line from the server. "huh?" is LCDd's answer to an error.
hears() {
	local line

	while read -r -t 60 -u 3 line; do
		[[ $line != huh* ]] || break
		[[ ! $line =~ $1 ]] || return 0
	done
	echo "the server never said [$1], but [$line]"
	exit 1
}

# Connects descriptor 3 as a client, and waits until LCDd shows its screen, named "s".
connect() {
	exec 3<>/dev/tcp/127.0.0.1/13666
	tell hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off'
	hears ^listen
}

# widget NAME TYPE 'COLUMN ROW VALUE': adds a widget. LCDproc counts from 1, and takes text
# in braces. Its text is Latin-1, in which \0366 is ö, \0260 is ° and \0351 is é.
widget() {
	tell "widget_add s $1 $2" "widget_set s $1 $3"
}

# glyph_at ROW COLUMN: prints the eight rows of dots, in hex, of the user-defined character
# in that cell. It fails if the cell has none. Both numbers count from 0.
glyph_at() {
	local codes dots

	read -ra codes < <(sed -n "s/^row $1 //p" $state)
	read -ra dots < <(sed -n 's/^cgram 0 //p' $state)
	((0x${codes[$2]} < 8)) && echo "${dots[*]:8 * ${codes[$2]}:8}"
}

# has_glyph ROW COLUMN DOTS: whether glyph_at prints DOTS.
has_glyph() {
	[[ $(glyph_at "$1" "$2") == "$3" ]]
}
