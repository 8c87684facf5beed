# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the suites that test the device-tree overlays and binding share.

# $root and $helpers come from scripts/lib/common.sh.
# shellcheck source=tests/lib/suite.sh
. "$(dirname "${BASH_SOURCE[0]}")/suite.sh"

bindings=$root/Documentation/devicetree/bindings
make_work_directory

# rows FILE: prints a table in tests/devicetree/, without its comments.
rows() {
	grep -v '^#' "$root/tests/devicetree/$1"
}

# Puts dt-validate on the PATH. Debian 13 has no package of it.
need_validator() {
	if grep -qx VERSION_CODENAME=bookworm /etc/os-release; then
		"$helpers/debian/install-packages" dt-schema
	else
		PATH=$("$root/tests/lib/dt-schema"):$PATH
	fi
}

# complaints DTB...: prints each way in which a display in these trees breaks the binding.
complaints() {
	local report

	need_validator
	[[ -e $work/schema.json ]] || dt-mk-schema -j -o "$work/schema.json" "$bindings"
	report=$(dt-validate -s "$work/schema.json" "$@" 2>&1) || die "$report"
	# A complaint starts with "FILE: NODE". Those about the board's other nodes are left out.
	grep -E '^[^[:space:]]*: [^[:space:]]*auxdisplay' <<<"$report" || true
}
