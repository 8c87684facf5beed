# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Downloads from other Debian releases ("suites") and architectures. apt gets a state
# directory in the cache for each, so this machine's own setup is never changed.

# shellcheck source=scripts/lib/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../common.sh"

# The Debian release of this machine, such as "bookworm".
host_suite() {
	sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# mirror RELEASE: prints the first address from which this machine's apt gets RELEASE.
mirror() {
	# shellcheck disable=SC2016 # apt expands these
	apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
		awk -v release="$1" '$1 == release && !found++ { print $2 }'
}

# foreign_sources SUITE ARCH: prints a sources.list for them.
foreign_sources() {
	local options="[arch=$2 signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"
	local release=${1%-backports} main security

	main=$(mirror "$(host_suite)")
	security=$(mirror "$(host_suite)-security")
	[[ $main ]] || die "apt has no source for $(host_suite)"
	echo "deb $options $main $release main"
	[[ -z $security ]] || echo "deb $options $security $release-security main"
	[[ $1 == "$release" ]] || echo "deb $options $main $1 main"
}

# foreign_apt SUITE ARCH TOOL ARGUMENT...: runs apt-get or apt-cache on that suite and
# architecture. The two index files are named because container images switch them off,
# and each call would then spend seconds on reading the lists.
foreign_apt() (
	set -e
	state=$cache/apt/$1-$2
	options=(-o "Dir::State=$state" -o "Dir::State::status=$state/status"
		-o "Dir::Cache=$state/cache" -o "Dir::Etc::SourceList=$state/sources.list"
		-o Dir::Etc::SourceParts=- -o "Dir::Etc::PreferencesParts=$state/preferences"
		-o "APT::Architecture=$2" -o "APT::Architectures=$2"
		-o Dir::Cache::pkgcache=pkgcache.bin -o Dir::Cache::srcpkgcache=srcpkgcache.bin
		-o Acquire::Languages=none -o Acquire::Retries=3
		-o "APT::Sandbox::User=$(id -un)")
	[[ $1 != *-backports ]] || options+=(-o "APT::Default-Release=$1")

	lock "$state"
	# The lists are renewed after 12 hours, since mirrors drop superseded packages.
	if [[ -z $(find "$state/updated" -mmin -720 2>/dev/null) ]]; then
		mkdir -p "$state/preferences" "$state/lists/partial" "$state/cache/archives/partial"
		touch "$state/status"
		foreign_sources "$1" "$2" >"$state/sources.list"
		quietly apt-get "${options[@]}" --error-on=any update
		touch "$state/updated"
	fi
	"$3" "${options[@]}" "${@:4}"
)
