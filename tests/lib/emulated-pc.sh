# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Boots Debian's amd64 kernel on QEMU's PC. That has no device tree, which the simulator needs. So
# the display is a backpack on the kernel's i2c-stub, and the kernel's trace shows what it is sent.

# $scripts and $helpers come from scripts/lib/common.sh.
# shellcheck source=scripts/lib/kernel/stock.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../scripts/lib/kernel/stock.sh"

# boot_pc VERSION DIR: writes "Hello,PC" to the display, and leaves the console in DIR/console.
boot_pc() {
	local files=$2/files kernel modules base

	"$helpers/debian/install-packages" qemu-system-x86
	kernel=$("$scripts/stock-kernel" "$1" amd64)
	modules=$(stock_modules "$1" amd64)
	base=$(TEXTLCD_GUEST=amd64 "$helpers/guest/base-files")
	add_module "$kernel" "$files" i2c-stub
	add_module "$kernel" "$files" "$modules/textlcd.ko"
	install "$helpers/guest/init" "$files"
	# 0x60000 lets the stub take only single bytes, so that each has a line in the trace.
	install /dev/stdin "$files/job" <<-'END'
		#!/bin/sh -e
		for module in $(cat /modules/order); do
			case $module in
			*stub*) insmod $module chip_addr=0x27 functionality=0x60000 ;;
			*) insmod $module ;;
			esac
		done
		echo pcf8574-backpack 0x27 >/sys/bus/i2c/devices/i2c-0/new_device
		printf '\f' >/dev/lcd && sync /dev/lcd
		mount -t tracefs none /sys/kernel/tracing
		echo 1 >/sys/kernel/tracing/events/smbus/smbus_write/enable
		printf Hello,PC >/dev/lcd && sync /dev/lcd
		sed -n 's/.* a=027 .* c=\([0-9a-f]*\) .*/port \1/p' /sys/kernel/tracing/trace
		rmmod textlcd
		! dmesg | grep -E 'WARNING:|BUG:|Call Trace'
	END
	(cat "$base" && cd "$files" && find . | cpio --quiet -o -H newc -R 0:0) >"$2/initrd"
	# The hour only ends a guest that hangs.
	timeout 1h qemu-system-x86_64 -m 512 -nodefaults -display none -no-reboot -serial stdio \
		-icount shift=0,sleep=off -kernel "$kernel/Image" -initrd "$2/initrd" \
		-append "console=ttyS0 loglevel=1 panic=-1 cryptomgr.notests" </dev/null |
		tr -d '\r' >"$2/console"
	grep -aq '^guest-status 0' "$2/console" || die "$(tail -n 30 "$2/console")"
}

# text_sent_to_pc DIR: prints the characters among the bytes. The display takes a nibble from the
# expander's upper pins as E falls, and RS marks it as half of a character.
text_sent_to_pc() {
	local rs=1 enable=4 last=0 nibbles='' port

	while read -r _ port; do
		if ((last & rs && last & enable && !(0x$port & enable))); then
			nibbles+=$(printf %x $((last >> 4)))
		fi
		last=$((0x$port))
	done < <(grep -a '^port ' "$1/console")
	printf %b "${nibbles//??/\\x&}"
}
