# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What every script shares: paths, messages and the download and build cache.

set -euo pipefail
shopt -s inherit_errexit

# The top of the project's source tree.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scripts=$root/scripts
# The scripts that only other scripts call.
helpers=$scripts/lib
# What is built from this source tree.
build=${TEXTLCD_BUILD:-$root/build}
# Downloads and kernels, which all copies of the source tree share.
cache=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}
# A guest is a virtual machine in QEMU. These are Debian's and GCC's names for the
# architecture of its programs.
guest_arch=${TEXTLCD_GUEST:-arm64}
case $guest_arch in
armhf) guest_triplet=arm-linux-gnueabihf ;;
armel) guest_triplet=arm-linux-gnueabi ;;
*) guest_triplet=aarch64-linux-gnu ;;
esac
export root scripts helpers build cache guest_arch guest_triplet

# The caller's make variables are not meant for the builds started here.
unset MAKEFLAGS MAKELEVEL MFLAGS MAKEOVERRIDES

# Messages go to standard error, since many scripts print a path as their result.
say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 1
}

# need_directory_name NAME: refuses an empty NAME, with which "$NAME/usr" would be this machine's.
need_directory_name() {
	[[ $1 ]] || die "the name of a directory is empty"
}

# Prints a short hash of standard input, to name a directory in the cache.
digest() {
	sha256sum | cut -c1-12
}

# lock PATH: keeps other scripts off PATH until this shell or subshell ends.
lock() {
	local fd

	mkdir -p "$(dirname "$1")"
	exec {fd}>"$1.lock"
	flock "$fd"
}

# cached DIR COMMAND...: has COMMAND fill DIR, unless it has done so before.
# Never call it in a condition, where bash would ignore COMMAND's failures.
cached() (
	set -e
	dir=$1
	shift
	lock "$dir"
	[[ -e $dir/.complete ]] && exit
	rm -rf "$dir"
	mkdir -p "$dir"
	"$@" >&2
	touch "$dir/.complete"
)

# Installs the packages that are needed to build the tool for this machine.
need_tool_packages() {
	local packages

	read -ra packages <"$root/userspace/tool/packages"
	"$helpers/debian/install-packages" make "${packages[@]}"
}

# Sets $work to a new directory, which is removed when the script ends.
make_work_directory() {
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
}

# quietly COMMAND...: shows COMMAND's output only if it fails.
quietly() {
	local output

	output=$("$@" 2>&1) && return
	say "$(tail -n 60 <<<"$output")"
	die "failed: $*"
}
