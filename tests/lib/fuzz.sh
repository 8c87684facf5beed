# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Building and running the fuzzers of tests/fuzz/.

# $root and $helpers come from scripts/lib/common.sh.
# shellcheck source=tests/lib/suite.sh
. "$(dirname "${BASH_SOURCE[0]}")/suite.sh"

fuzzers=(stream text glyph pins adopt)

# build_fuzzers DIR [MAKE-ARGUMENT...]: builds each of $fuzzers as a program in DIR.
build_fuzzers() {
	"$helpers/debian/install-packages" make clang libclang-rt-dev libfribidi-dev libunistring-dev
	quietly make -C "$root/tests/fuzz" -j"$(nproc)" O="$1" "${@:2}" "${fuzzers[@]}"
}

# run_fuzzer DIR FUZZER LIBFUZZER-OPTION...: prints its summary, or fails with what it found.
run_fuzzer() {
	local corpus=$1/corpus/$2

	mkdir -p "$corpus"
	if "$1/$2" -dict="$root/tests/fuzz/$2.dict" -artifact_prefix="$1/finding-$2-" \
		-max_len=1024 -close_fd_mask=3 "${@:3}" "$corpus" >"$1/$2.log" 2>&1; then
		echo "$2: $(grep '^Done ' "$1/$2.log")"
	else
		# libFuzzer's lines of progress are left out.
		grep -avE '^#[0-9]+\s+(NEW|REDUCE|pulse)' "$1/$2.log" | tail -n 70
		die "$2 has a finding, with the seed $(sed -n 's/^INFO: Seed: //p' "$1/$2.log")"
	fi
}
