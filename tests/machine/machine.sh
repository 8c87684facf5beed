# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Makes, boots and runs commands in a virtual machine with a whole Debian, for
# tests/slow-suites/machine. Like a Raspberry Pi, it has a root file system and a boot partition.
#
# The caller sets $machine to a directory for each machine. All state is in files there,
# because a machine outlives the subshell of the test that starts it.
#
# Commands are run by tests/machine/agent, a service inside the machine. Host and machine share
# a directory, $machine/bench here and /bench there; the name is from "test bench". The host
# writes a script to bench/job and sends a newline down a serial port. The agent runs the
# script, and writes bench/output and then bench/status. It also writes a status as it starts.

# $root, $helpers and $cache come from scripts/lib/common.sh.
# shellcheck source=tests/lib/suite.sh
. "$(dirname "${BASH_SOURCE[0]}")/../lib/suite.sh"
# shellcheck source=scripts/lib/debian/apt.sh
. "$helpers/debian/apt.sh"
# shellcheck source=scripts/lib/kernel/stock.sh
. "$helpers/kernel/stock.sh"

machine=
qemu=(qemu-system-aarch64 -M virt -cpu cortex-a53 -m 1024 -nodefaults -display none)
# These limits only end a run that hangs; no test judges time here. A job may have to compile the
# driver under emulation. Anything else, such as a disk or a text on the panel, takes seconds.
LONGEST_JOB_S=14400
LONGEST_WAIT_S=1200
# QEMU's board has 32 slots for virtio devices, and fills them from the top. power_on adds six:
# two disks, two shared directories, a serial port and a source of random numbers.
VIRTIO_SLOTS=32
VIRTIO_DEVICES=6
VIRTIO_BASE=0xa000000
VIRTIO_SLOT_SIZE=0x200
# These services have no bearing on a display, and each costs seconds under emulation.
masked_units=({ldconfig,getty-static,e2scrub_reap}.service getty.target
	systemd-{hwdb-update,journal-catalog-update}.service
	{apt-daily,apt-daily-upgrade,dpkg-db-backup,e2scrub_all,fstrim}.timer)
boot_options=(root=/dev/vda console=ttyAMA0 loglevel=5 panic=-1 "udev.event_timeout=$LONGEST_WAIT_S")
# Address randomisation makes the kernel switch page tables at each system call, which is
# very slow in QEMU. The rest is other work that a guest for tests can do without.
speed_options=(nokaslr norandmaps mitigations=off init_on_alloc=0 apparmor=0 audit=0 cryptomgr.notests
	"${masked_units[@]/#/systemd.mask=}")

# make_disks ROOT: a root file system with a copy of ROOT, and a boot partition on FAT.
make_disks() {
	quietly /sbin/mke2fs -t ext4 -d "$1" "$machine/root.img" 4G
	# On a busy host, systemd would give up on the disks before udev has seen them.
	printf '%s\n' '[Manager]' Default{DeviceTimeout,TimeoutStart,TimeoutStop}Sec="$LONGEST_WAIT_S" \
		>"$machine/timeouts.conf"
	quietly /sbin/debugfs -w -f - "$machine/root.img" <<-END
		mkdir /etc/systemd/system.conf.d
		write $machine/timeouts.conf /etc/systemd/system.conf.d/timeouts.conf
	END
	quietly /sbin/mkfs.vfat -C "$machine/boot.img" 32768
	echo "[all]" | mcopy -i "$machine/boot.img" - ::config.txt
	[[ ! -d $1/boot/firmware/overlays ]] ||
		mcopy -s -i "$machine/boot.img" "$1/boot/firmware/overlays" ::
}

# Writes booted.dtb, which is QEMU's device tree with the simulated
# panel and any more.dts added. load_boot_files then applies the overlays to it.
make_device_tree() {
	local slot

	quietly "${qemu[@]}" -machine "dumpdtb=$machine/virt.dtb"
	{
		dtc -q -I dtb -O dts "$machine/virt.dtb"
		cat "$root/tests/machine/board.dtsi"
		[[ ! -e $machine/more.dts ]] || cat "$machine/more.dts"
		# The empty slots are removed, since udev spends time on each.
		for ((slot = 0; slot < VIRTIO_SLOTS - VIRTIO_DEVICES; slot++)); do
			printf '/delete-node/ &{/virtio_mmio@%x};\n' \
				$((VIRTIO_BASE + VIRTIO_SLOT_SIZE * slot))
		done
		# A panel on GPIO pins has no I2C bus. It gets the hardest timing that the simulator
		# has: the delayed writes of a Pi 5, and the slow rising edges of a level shifter.
		[[ $(<"$machine/wiring") == backpack ]] ||
			echo '&gpio { posted-writes; rise-ns = <1000>; /delete-node/ i2c; };'
	} | dtc -q -@ -I dts -O dtb -o "$machine/booted.dtb"
}

# share_packages ROOT DEBS [NAME...]: puts in the shared directory the packages in DEBS and
# those named, with all that they need and ROOT lacks. The machine has no network to fetch them.
# The objects that are compiled ahead for DKMS become the second shared directory.
share_packages() {
	local downloads=$machine/bench/dependencies objects

	objects=$("$root/tests/machine/compile-ahead" "$2"/textlcd-dkms_*.deb)
	ln -s "$objects" "$machine/ccache"
	mkdir -p "$downloads/partial"
	cp -r "$2" "$machine/bench/debs"
	quietly foreign_apt "$(host_suite)" arm64 apt-get -y --download-only --no-install-recommends \
		-o "Dir::State::status=$1/var/lib/dpkg/status" -o "Dir::Cache::archives=$downloads" \
		install "$2"/*.deb "${@:3}"
}

# make_machine ROOT backpack|pins KERNEL-VERSION: makes a machine from the system in the
# directory ROOT. Its panel is wired through a backpack, which is an I2C expander, or straight
# to GPIO pins. The shared directory gets the agent, the simulator's module, and panel-view,
# the program that prints what the panel shows.
make_machine() {
	local simulator=drivers/auxdisplay/textlcd/sim/textlcd-sim.ko modules

	"$helpers/debian/install-packages" qemu-system-arm e2fsprogs dosfstools mtools \
		device-tree-compiler python3-libfdt
	mkdir -p "$machine/bench"
	make_disks "$1"
	echo "$2" >"$machine/wiring"
	modules=$(TARGET=$simulator stock_modules "$3")
	cp "$modules/$simulator" "$root/tests/machine/agent" "$machine/bench"
	"$helpers/guest/add-viewer" "$machine/bench"
	mkfifo "$machine/port"
}

# fetch_boot_file NAME: copies /boot/NAME-RELEASE from the machine's disk to $machine/NAME.
fetch_boot_file() {
	local listing files

	listing=$(/sbin/debugfs -R "ls -p /boot" "$machine/root.img" 2>/dev/null)
	mapfile -t files < <(grep -o "$1-[^/]*" <<<"$listing")
	((${#files[@]} == 1)) || die "/boot must have one $1, but has: ${files[*]:-none}"

	# debugfs exits with 0 even if it fails, so the last boot's copy must not be there.
	rm -f "$machine/$1"
	quietly /sbin/debugfs -R "dump /boot/${files[0]} $machine/$1" "$machine/root.img"
	[[ -s $machine/$1 ]] || die "cannot read /boot/${files[0]} from the machine's disk"
}

# Does the firmware's job: fetches kernel and initramfs from the disk, and applies the
# dtoverlay= lines of any config.txt with the overlays on the boot partition.
load_boot_files() {
	local words

	fetch_boot_file vmlinuz
	fetch_boot_file initrd.img
	{ mtype -i "$machine/boot.img" ::config.txt 2>/dev/null || true; } | sed -n 's/^dtoverlay=//p' |
		while IFS=, read -ra words; do
			mcopy -n -i "$machine/boot.img" "::overlays/${words[0]}.dtbo" "$machine/overlay"
			"$root/tests/lib/apply-overlay" "$machine"/{booted.dtb,booted.dtb,overlay} "${words[@]:1}"
		done
}

is_running() {
	[[ -e $machine/pid ]] && kill -0 "$(<"$machine/pid")" 2>/dev/null
}

is_off() {
	! is_running
}

die_with_console() {
	die "the machine gave no answer. Its console ends:"$'\n'"$(tail -n 30 "$machine/console")"
}

# Waits for the agent to end its job, or to start, and returns its status.
await_answer() {
	local status deadline=$((SECONDS + LONGEST_JOB_S))

	until [[ -e $machine/bench/status ]]; do
		is_running || die_with_console
		((SECONDS <= deadline)) || die_with_console
		! grep -aq 'in emergency mode' "$machine/console" || die_with_console
		sleep 0.2
	done
	status=$(<"$machine/bench/status")
	rm "$machine/bench/status"
	return "$status"
}

# Boots the machine, and waits until its services have started. It has one CPU, since QEMU would
# lose more time in synchronising two than it gained.
power_on() {
	local share_options=security_model=none,multidevs=remap

	make_device_tree
	load_boot_files
	# Another virtio device here must be counted in VIRTIO_DEVICES.
	"${qemu[@]}" -no-reboot -daemonize -pidfile "$machine/pid" \
		-serial "file:$machine/console" \
		-kernel "$machine/vmlinuz" -initrd "$machine/initrd.img" -dtb "$machine/booted.dtb" \
		-append "${boot_options[*]} ${speed_options[*]}" \
		-drive "if=none,id=boot,format=raw,cache=unsafe,file=$machine/boot.img" \
		-drive "if=none,id=root,format=raw,cache=unsafe,file=$machine/root.img" \
		-device virtio-blk-device,drive=boot -device virtio-blk-device,drive=root \
		-fsdev "local,id=bench,$share_options,path=$machine/bench" \
		-fsdev "local,id=ccache,$share_options,path=$machine/ccache/" \
		-device virtio-9p-device,fsdev=bench,mount_tag=bench \
		-device virtio-9p-device,fsdev=ccache,mount_tag=ccache \
		-chardev "pipe,id=port,path=$machine/port" -device virtio-serial-device \
		-device virtserialport,chardev=port,name=bench -device virtio-rng-device \
		</dev/null &>"$machine/qemu.log" || die "QEMU did not start: $(<"$machine/qemu.log")"
	await_answer
	as_root 'systemctl is-system-running --wait >/dev/null || true'
	settle
}

# Waits until udev has done all that it has to.
settle() {
	as_root "udevadm settle --timeout=$LONGEST_WAIT_S"
}

# as_root SCRIPT: runs it in the machine, under "set -e", and passes on output and status.
as_root() {
	local status=0

	is_running || die "the machine is off"
	printf '%s\n' "$1" >"$machine/bench/job"
	# A newline wakes the agent. The FIFO is opened for reading too (<>), so that this
	# cannot block if QEMU has just died.
	printf '\n' 1<>"$machine/port"
	await_answer || status=$?
	cat "$machine/bench/output"
	return "$status"
}

# as_user NAME SCRIPT: as as_root does, but as that user.
as_user() {
	as_root "cd /; runuser -u $1 -- bash -euo pipefail -c ${2@Q}"
}

# eventually COMMAND...: tries until it succeeds, and shows its last failure if it never does.
eventually() {
	local deadline=$((SECONDS + LONGEST_WAIT_S))

	until ("$@") &>/dev/null; do
		if ((SECONDS >= deadline)); then
			# The last try has its output shown.
			"$@" || die "in the end, this still failed: $*"
			return 0
		fi
		sleep 0.5
	done
}

# shut_down reboot|poweroff: leaves the machine off either way, and fails if the kernel warned.
shut_down() {
	# The simulator logs the panel's last text at level info, which must reach the console for
	# the tests to read. A timer starts the shutdown, so that the agent can still answer.
	as_root "dmesg --console-level info; systemd-run --quiet --on-active=1ms \
		--timer-property=AccuracySec=100ms systemctl $1"
	eventually is_off
	cp "$machine/console" "$machine/last-console"
	same "$(grep -aE -A 20 'WARNING:|BUG:|Call trace|Oops' "$machine/console")" ""
}

reboot_machine() {
	shut_down reboot
	power_on
}

# Ends QEMU at once, with no shutdown.
pull_the_plug() {
	is_off || kill "$(<"$machine/pid")"
}
