# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Builds our modules for Debian's own ("stock") kernels, and puts modules into a virtual machine.

# shellcheck source=scripts/lib/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../common.sh"

# stock_modules VERSION [ARCH]: builds driver and simulator, and prints where. Nothing
# reads their debugging information, so no time is spent on it.
stock_modules() {
	local arch=${2-arm64} kernel

	kernel=$("$scripts/stock-kernel" "$1" "$arch") || return
	"$helpers/kernel/modules" "stock-$1-$arch" "$kernel/build" CONFIG_TEXTLCD_SIM=m KCFLAGS=-g0
}

# add_module KERNEL FILES MODULE: copies MODULE and those that it needs to FILES/modules, and
# lists them in FILES/modules/order as they are to be loaded. KERNEL is a directory from
# scripts/stock-kernel. MODULE is a path, or the name of one of that kernel's own modules.
add_module() {
	local kernel=$1 files=$2 path=$3 name needs needed

	if [[ $path != */* ]]; then
		# A module's name and its file's name may differ in - and _.
		path=$(find "$kernel/modules/kernel" -name "${path//[-_]/[-_]}.ko*" -print -quit)
		[[ $path ]] || die "the kernel has no module $3"
	fi
	name=$(basename "$path" .xz)
	[[ ! -e $files/modules/$name ]] || return 0

	mkdir -p "$files/modules"
	xz --decompress --force --stdout "$path" >"$files/modules/$name"
	needs=$(/sbin/modinfo -F depends "$files/modules/$name")
	for needed in ${needs//,/ }; do
		add_module "$kernel" "$files" "$needed"
	done
	echo "/modules/$name" >>"$files/modules/order"
}
