# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Boots QEMU's Raspberry Pis with Debian's kernel, the board's device tree and our overlay.
# No panel is attached to the overlay's pins, so the text is decoded from a trace of the
# writes to the GPIO registers. QEMU's Pis have nothing on I2C either, so a second display
# is on the simulator's own I2C bus, behind a backpack (a PCF8574 expander).

# $root, $scripts and $helpers come from scripts/lib/common.sh.
# shellcheck source=tests/lib/suite.sh
. "$(dirname "${BASH_SOURCE[0]}")/suite.sh"
# shellcheck source=scripts/lib/kernel/stock.sh
. "$helpers/kernel/stock.sh"

# boot_pi raspi0|raspi3b VERSION DIR: has that board write two rows with that kernel, and
# leaves in DIR/decoded what gpio-trace makes of its pins.
boot_pi() {
	local board=$1 version=$2 dir=$3 files=$3/files arch tree cmdline kernel modules clock=()

	case $board in
	# Two of this kernel's own drivers crash on registers and clocks that QEMU lacks.
	raspi0)
		arch=armel tree=bcm2835-rpi-zero.dtb
		cmdline=initcall_blacklist=bcm2835_power_driver_init,bcm2835_i2c_driver_init
		# This board's timer fires only when it equals the deadline. If the host holds QEMU up
		# past a near one, the guest sleeps for 71 minutes. A counted clock cannot be held up.
		clock=(--icount 0)
		;;
	# The first UART belongs to Bluetooth, so the console is the second.
	raspi3b) arch=arm64 tree=broadcom/bcm2837-rpi-3-b.dtb cmdline=console=ttyS1 ;;
	esac
	"$helpers/debian/install-packages" device-tree-compiler kmod
	kernel=$("$scripts/stock-kernel" "$version" $arch)
	modules=$(stock_modules "$version" $arch)
	# The watchdog is what powers these boards off.
	grep -q bcm2835_wdt "$kernel/modules/modules.builtin" || add_module "$kernel" "$files" bcm2835_wdt
	add_module "$kernel" "$files" "$modules/textlcd.ko"
	add_module "$kernel" "$files" "$modules/drivers/auxdisplay/textlcd/sim/textlcd-sim.ko"
	install /dev/stdin "$files/job" <<-'END'
		#!/bin/sh -e
		xargs -n 1 insmod </modules/order
		echo "machine $(uname -m)"
		echo Hello >/dev/lcd
		echo 'from a Pi: 23°C' >/dev/lcd
		sync /dev/lcd
		until [ -e /dev/lcd1 ]; do sleep 1; done
		echo 23°C >/dev/lcd1
		sync /dev/lcd1
		grep -E '^(row 0|breaches) ' /sys/kernel/debug/textlcd-sim/panel/state
		# Otherwise the power-off message would replace the text.
		echo >/sys/module/textlcd/parameters/poweroff_message
	END

	make -s -C "$root/dts" O="$dir"
	{
		dtc -q -I dtb -O dts "$kernel/dtbs/$tree"
		"$helpers/guest/demo-nodes" 16x2 pcf8574 ideal
		echo '&{/panel/i2c/auxdisplay@27} { textlcd,unit = <1>; };'
	} | dtc -q -I dts -O dtb -o "$dir/board.dtb"
	fdtoverlay -i "$dir/board.dtb" -o "$dir/pi.dtb" "$dir/textlcd.dtbo"
	TEXTLCD_GUEST=$arch timeout 600 "$helpers/guest/boot" --board "$board" "${clock[@]}" \
		--append "$cmdline cryptomgr.notests" "$kernel/Image" "$files" \
		-dtb "$dir/pi.dtb" -serial "file:$dir/console" -trace memory_region_ops_write \
		-D "$dir/trace" </dev/null >"$dir/first-console"
	cat "$dir/first-console" >>"$dir/console"
	cat "$dir/console"
	grep -q '^guest-status 0' "$dir/console"
	same "$(grep -aE 'WARNING:|BUG:|Unable to handle|Alignment trap' "$dir/console")" ""
	# The overlay's default pins for RS, E and D4 to D7.
	"$root/tests/lib/gpio-trace" 20 21 6 13 19 26 <"$dir/trace" >"$dir/decoded"
}

# The checks below each take the DIR of boot_pi. 0xdf is the degree sign in the display's ROM.

text_reached_the_pins() {
	same "$(sed -n 2,3p "$1/decoded")" $'|Hello           |\n|from a Pi: 23\xdfC |'
}

# The simulator gives a row as codes in hex, here "23°C ". A breach is a broken timing rule.
text_reached_the_backpack() {
	same "$(grep -aE '^(row 0|breaches) ' "$1/console" | cut -c1-20 | tr -d '\r')" \
		$'row 0 32 33 df 43 20\nbreaches 0'
}

no_other_pin_was_driven() {
	same "$(sed -n 1p "$1/decoded")" "pins 6 13 19 20 21 26"
}
