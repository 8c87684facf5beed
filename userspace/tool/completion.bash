# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Commands and options come from --help, so there is no second list to keep.

_textlcd() {
	local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} choices=

	# Bash cuts --align=left at the equals sign.
	if [[ $word == = ]]; then
		word=
	elif [[ $option == = ]]; then
		option=${COMP_WORDS[COMP_CWORD - 2]}
	fi

	case $option in
	-f | --file)
		compopt -o filenames 2>/dev/null
		mapfile -t COMPREPLY < <(compgen -f -- "$word")
		return
		;;
	-d | --device)
		mapfile -t COMPREPLY < <(compgen -f -- "${word:-/dev/lcd}")
		return
		;;
	-i | --input)
		mapfile -t COMPREPLY < <(compgen -f -- "${word:-/dev/input/event}")
		return
		;;
	-a | --align) choices="left center right" ;;
	-e | --encoding) choices="UTF-8 UTF-16LE UTF-16BE WINDOWS-1252 WINDOWS-1251 ISO-8859-15" ;;
	--bus) choices=$(compgen -G '/dev/i2c-*' | cut -d- -f2) ;;
	--height) choices="2 4" ;;
	--size) choices="8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2 40x4" ;;
	--chip) choices=$(cd /dev && compgen -G 'gpiochip*') ;;
	*)
		if ((COMP_CWORD == 1)); then
			choices="--help $("$1" --help | sed -n 's/^  \([a-z]\+\) .*/\1/p')"
		elif [[ $word == -* ]]; then
			choices=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null |
				sed -n 's/^  ... \(--[a-z0-9-]*\) .*/\1/p')
		elif [[ ${COMP_WORDS[1]} == set && $option == "${COMP_WORDS[COMP_CWORD - 1]}" ]]; then
			choices=$("$1" set 2>/dev/null | cut -d= -f1)
		fi
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -F _textlcd textlcd
