# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the scripts that install and package the project share.

# shellcheck source=scripts/lib/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../common.sh"

# The changelog's first line has the version in parentheses.
version=$(sed -n '1s/.*(\(.*\)).*/\1/p' "$root/debian/changelog")
export version

# Checks $DESTDIR and $PREFIX, and sets $destdir and $prefix from them. $manifest is the
# file that lists what was installed.
read_destination() {
	destdir=${DESTDIR:+$(realpath -m "$DESTDIR")} prefix=${PREFIX:-/usr/local}
	destdir=${destdir%/}
	[[ $prefix =~ ^/[[:alnum:]/._+-]*$ ]] ||
		die "PREFIX must be an absolute path of letters, digits and ._+-"
	prefix=${prefix%/}
	export manifest=$destdir$prefix/share/textlcd/manifest

	# The remaining checks are for an installation into the running system.
	[[ -z $destdir ]] || return 0
	((EUID == 0)) || die "only root can do this: try sudo make ${0##*/}"
	[[ $(dpkg-query -W -f '${db:Status-Status}' textlcd-dkms 2>/dev/null) != installed ]] ||
		die "the package textlcd-dkms is installed: use apt, or remove it first"
}

# Removes the installed files that standard input lists. Of their directories, only those named
# for the project go, and only if empty.
remove_files() {
	local file dir

	while IFS= read -r file; do
		# A run that was cut short may have left a draft.
		rm -f "$destdir$file"{,.new}
		dir=${file%/*}
		while [[ ${dir#"$prefix"} == */textlcd* ]]; do
			rmdir "$destdir$dir" 2>/dev/null || break
			dir=${dir%/*}
		done
	done
}

# tell_systemd ARGUMENT...: runs systemctl, if systemd runs this system.
tell_systemd() {
	[[ $destdir || ! -d /run/systemd/system ]] || systemctl "$@"
}

# Prints the names of the units that were installed.
installed_units() {
	sed -n 's|.*/systemd/system/||p' "$manifest"
}

# There is no udev to tell in a chroot, and a reboot reads the rules anyway.
reload_udev() {
	udevadm control --reload 2>/dev/null || true
}
