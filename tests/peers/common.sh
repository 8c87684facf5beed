# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Helpers that run in the guest of "make demo", for tests in which other people's LCD drivers
# ("peers") drive the simulated panel through /dev/i2c-0, in place of textlcd.

panel=/sys/kernel/debug/textlcd-sim/panel

# panel_value NAME: prints that entry of the simulator's state (see Documentation/simulator.md).
panel_value() {
	sed -n "s/^$1 //p" $panel/state
}

# Adafruit's RGB plate is the only board that has both address 0x20 and a coloured backlight.
is_rgb_plate() {
	[[ -e /sys/bus/i2c/devices/0-0020 && $(panel_value colour) ]]
}

# Unbinds textlcd, and leaves the panel as after power-on with its counters at zero. The plate
# keeps its power: LCDproc's driver for it skips the waits that a first reset needs.
release_panel() {
	basename /sys/bus/i2c/drivers/textlcd/0-00?? >/sys/bus/i2c/drivers/textlcd/unbind
	is_rgb_plate || echo power-cycle >$panel/control
	sleep 1
	echo zero >$panel/control
}

# start_lcdproc SIZE CONNECTION PORT [SETTING...]: starts LCDd, and connects descriptor 3 to it
# as a client. That client's screen "s" is in view, and has a text widget for each row.
start_lcdproc() {
	local rows=${1#*x} row reply

	printf '%s\n' '[server]' "DriverPath=$(echo /usr/lib/*/lcdproc)/" Driver=hd44780 \
		Bind=127.0.0.1 User=root ServerScreen=no Heartbeat=off Foreground=yes \
		'[hd44780]' "Size=$1" "ConnectionType=$2" "Port=$3" Device=/dev/i2c-0 \
		Backlight=yes BacklightInvert=yes DelayBus=false i2c_line_{RS=0x01,RW=0x02,EN=0x04} \
		i2c_line_{BL=0x08,D4=0x10,D5=0x20,D6=0x40,D7=0x80} "${@:4}" >/tmp/LCDd.conf
	echo root:x:0:0::/root:/bin/sh >/etc/passwd
	LCDd -c /tmp/LCDd.conf >/tmp/LCDd.log 2>&1 &
	for _ in {1..100}; do
		exec 3<>/dev/tcp/127.0.0.1/13666 && break
		sleep 0.2
	done 2>/dev/null
	printf '%s\n' hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off' >&3
	for ((row = 1; row <= rows; row++)); do
		echo "widget_add s $row string"
	done >&3
	# LCDd says "listen" once the screen is in view.
	while read -r -u 3 reply && [[ $reply != listen* ]]; do :; done
}

# lcdproc_show ROW...: sends the rows in one write, so that LCDd draws them all at once.
lcdproc_show() {
	local row=0 text commands=''

	for text; do
		row=$((row + 1))
		commands+="widget_set s $row 1 $row {$text}"$'\n'
	done
	cat <<<"${commands%$'\n'}" >&3
	sleep 2
}
