# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the suites whose tests are a C program from tests/guest/. It runs in a guest: a virtual
# machine in QEMU, on a kernel from scripts/lib/kernel/test-kernel. A suite calls prepare_guest,
# adds to $files whatever else the guest needs, and calls run_guest.

# $root, $helpers and $build come from scripts/lib/common.sh.
# shellcheck source=tests/lib/suite.sh
. "$(dirname "${BASH_SOURCE[0]}")/suite.sh"

# For the suites that run on either kernel: plain, unless a slow suite asks for debug.
export test_kernel=${TEST_KERNEL:-plain}

# prepare_guest plain|debug [PROGRAM]: sets $image to that test kernel, and $files to a
# directory that is laid over the guest's root. It has the modules in /modules, and the program
# of tests/guest/PROGRAM/ as /usr/bin/tests.
prepare_guest() {
	local kernel modules

	kernel=$("$helpers/kernel/test-kernel" "$1")
	modules=$("$helpers/kernel/modules" "$1" "$kernel" CONFIG_TEXTLCD_SIM=m CONFIG_TEXTLCD_KUNIT_TEST=m)
	image=$kernel/arch/arm64/boot/Image
	files=$(mktemp -d)
	trap 'rm -rf "$files"' EXIT

	mkdir -p "$files/modules" "$files/usr/bin"
	find "$modules" "$kernel/drivers/auxdisplay" -name '*.ko' -exec cp -t "$files/modules" {} +
	cp "$root/tests/cases.tsv" "$files"
	[[ ${2-} ]] || return 0

	"$helpers/debian/install-packages" libc6-dev-arm64-cross
	(
		lock "$build/tests"
		quietly make -C "$root/tests/guest" -j"$(nproc)" OUT="$build/tests" \
			"$build/tests/test-$2"
	)
	cp "$build/tests/test-$2" "$files/usr/bin/tests"
}

# add_charlcd_backend NAME: builds the driver as a backend of the plain kernel's charlcd core,
# and gives it to the guest as /modules/NAME.
add_charlcd_backend() {
	local kernel modules

	kernel=$("$helpers/kernel/test-kernel" plain)
	modules=$("$helpers/kernel/modules" charlcd "$kernel" CONFIG_TEXTLCD_CHARLCD=y)
	cp "$modules/textlcd.ko" "$files/modules/$1"
}

# write_job COMMAND: has the guest run COMMAND at its next boot, with $ONLY in its environment.
write_job() {
	printf '#!/bin/bash\nexport ONLY=%q\n%s\n' "${ONLY-}" "$1" >"$files/job"
	chmod +x "$files/job"
}

# boot_guest icount|realtime CPUS: boots it and prints its console. With icount the guest's
# clock counts instructions, so that timing does not depend on the host.
boot_guest() {
	local clock=() console qemu line

	[[ $1 == realtime ]] || clock=(--icount "${ICOUNT_SHIFT:-0}")
	# With no device links, it is left to the driver to defer its probe.
	local options="loglevel=1 fw_devlink=${FW_DEVLINK:-off} kmemleak=${KMEMLEAK:-off}"
	exec {console}< <(
		# A guest that hangs is ended by its CPU time, which a busy host does not change. One
		# that hangs without using any is ended by the clock, much later.
		seconds=${GUEST_TIMEOUT:-1200}
		((seconds == 0)) || ulimit -t "$seconds"
		exec timeout --foreground $((4 * seconds)) "$helpers/guest/boot" "${clock[@]}" \
			--append "$options" "$image" "$files" -smp "$2" </dev/null
	)
	qemu=$!
	while IFS= read -r -u "$console" line; do
		printf '%s\n' "${line%$'\r'}"
		# QEMU does not end when the guest only halts.
		[[ $line != *"reboot: System halted"* ]] || kill "$qemu"
	done
	exec {console}<&-
}

# run_guest icount|realtime CPUS [COMMAND]: boots the guest to run COMMAND, by default "tests",
# and prints its output. Fails unless the guest reports that COMMAND ended with status 0.
run_guest() {
	write_job "${3:-tests}"
	boot_guest "$1" "$2" | while IFS= read -r line; do
		case $line in
		"guest-status 0") touch "$files/finished" ;;
		*"reboot: Power down") ;;
		*) printf '%s\n' "$line" ;;
		esac
	done
	rm "$files/finished" 2>/dev/null || die "the guest did not finish"
}

# Passes a guest's lines on as they come, and fails at the end if a test did. This is no awk
# program because Debian's awk buffers its input, and a long run would show no progress.
fail_if_any_test_fails() {
	local line status=0

	while IFS= read -r line; do
		printf '%s\n' "$line"
		[[ $line != "not ok "* ]] || status=1
	done
	return $status
}
