# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Bash completion for textlcd. It asks the tool itself for commands, options and settings.
# In each function, $1 is the tool.

# Prints the names of the commands, which are the indented words of --help.
_textlcd_commands() {
	"$1" --help | sed -n 's/^  \([a-z]\+\) .*/\1/p'
}

# Prints the values of setting $2. Given none, the tool refuses with "NAME takes a, b or c; ...",
# and sed keeps only the words a, b and c.
_textlcd_values() {
	{ "$1" set "$2=" 2>&1 || true; } | sed 's/.* takes //; s/;.*//; s/,\| or / /g'
}

# Prints the words that may follow the option or setting $3, and fails if it takes no value.
# $2 is the command, with "=" added if an equals sign follows $3.
_textlcd_choices_after() {
	case $2:$3 in
	adopt*:-a | adopt*:--pins) ;; # For adopt, -a is an address and not --align.
	*:-a | *:--align) echo left center right ;;
	*:-e | *:--encoding) echo UTF-8 UTF-16LE UTF-16BE WINDOWS-1252 WINDOWS-1251 ISO-8859-15 ;;
	*:-b | *:--bus) compgen -G '/dev/i2c-*' | cut -d- -f2 ;;
	*:--board) echo pcf8574 lcm1602 mjkdz lcdxio joyit mcp23008 widehk jeelabs elecfreaks mltblue ;;
	big*:--height) echo 2 4 ;;
	*:--height) echo 1 2 3 4 ;;
	*:--size) echo 8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2 40x4 ;;
	*:--chip) compgen -G '/dev/gpiochip*' | cut -d/ -f3 ;;
	adopt*:--rom) echo latin-1 "$(_textlcd_values "$1" rom)" ;;
	*:--rom) _textlcd_values "$1" rom ;;
	set=:colour | set=:color | set=:encoding | set=:overflow | set=:rom) _textlcd_values "$1" "$3" ;;
	set=:*) ;; # The other settings take numbers.
	*) return 1 ;;
	esac
}

# Prints the words that may stand as option or operand of command $2. The word so far is $3.
# $2 is empty before a command is named. Options are picked out of the command's --help.
_textlcd_choices_for() {
	case $2:$3 in
	:-*) echo --device --help --version ;;
	:*) _textlcd_commands "$1" && echo help ;;
	help:*) _textlcd_commands "$1" ;;
	*:-*) "$1" help "$2" 2>/dev/null | sed -n 's/^  ... \(--[a-z0-9-]*\) .*/\1/p' ;;
	set:*) "$1" set 2>/dev/null | cut -d= -f1 ;;
	esac
}

# The function that bash calls. It puts the completions in COMPREPLY.
_textlcd() {
	local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
	local at=1 command='' equals='' choices

	# Bash cuts --align=left and colour=red at the equals sign.
	if [[ $word == = ]]; then
		word='' equals='='
	elif [[ $previous == = ]]; then
		previous=${COMP_WORDS[COMP_CWORD - 2]} equals='='
	fi

	# --device and its value may come before the command.
	while [[ ${COMP_WORDS[at]-} == -d || ${COMP_WORDS[at]-} == --device ]]; do
		[[ ${COMP_WORDS[at + 1]-} != = ]] || at=$((at + 1))
		at=$((at + 2))
	done
	((at >= COMP_CWORD)) || command=${COMP_WORDS[at]}

	case $previous in
	-f | --file | --config)
		compopt -o filenames 2>/dev/null
		mapfile -t COMPREPLY < <(compgen -f -- "$word")
		;;
	-d | --device) mapfile -t COMPREPLY < <(compgen -f -- "${word:-/dev/lcd}") ;;
	-i | --input) mapfile -t COMPREPLY < <(compgen -f -- "${word:-/dev/input/event}") ;;
	*)
		if choices=$(_textlcd_choices_after "$1" "$command$equals" "$previous"); then
			mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
		elif [[ $word != -* && ($command == run || $command == adopt) ]]; then
			# The first operand is a program, and the rest are left to bash.
			compopt -o default 2>/dev/null
			mapfile -t COMPREPLY < <([[ $previous != "$command" ]] || compgen -c -- "$word")
		else
			choices=$(_textlcd_choices_for "$1" "$command" "$word")
			mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
		fi
		;;
	esac
}

complete -F _textlcd textlcd
