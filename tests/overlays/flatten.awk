# SPDX-License-Identifier: GPL-2.0-only
#
# Turn dtc's source output into one word for each property, or for each GPIO of
# a list, with phandles as node names: wh1602a/data-gpios[1]=gpio:13:0

function decimal(hex,    i, n) {
	for (i = 3; i <= length(hex); i++)
		n = 16 * n + index("0123456789abcdef", substr(hex, i, 1)) - 1
	return n
}

# Bytes, from the third word on, as one word.
function joined(word, n,    i, all) {
	for (i = 3; i <= n; i++)
		all = all word[i]
	return all
}

/\{$/ { node[++depth] = $1; path[depth] = depth == 1 ? "" : path[depth - 1] $1 "/"; next }
/\};$/ { depth--; next }
!depth || !NF || node[depth] ~ /^(__symbols__|aliases)$/ { next }
{ gsub(/[<>";]/, "") }
$1 == "phandle" { named[$3] = node[depth]; next }
{ $1 = path[depth] $1; lines[$0] }

END {
	for (line in lines) {
		n = split(line, word)
		if (n == 1)
			print word[1]
		else if (word[1] ~ /gpios?$/)
			for (i = 3; i <= n; i += 3)
				printf "%s[%d]=%s:%d:%d\n", word[1], i / 3 - 1, named[word[i]],
					decimal(word[i + 1]), decimal(word[i + 2])
		else if (word[1] ~ /\/pwms$/)
			printf "%s=%s:%d:%d:%d\n", word[1], named[word[3]], decimal(word[4]),
				decimal(word[5]), decimal(word[6])
		else if (word[1] ~ /(\/backlight|-supply|pinctrl-0)$/)
			print word[1] "=" named[word[3]]
		else if (word[3] ~ /^\[/)
			print word[1] "=" joined(word, n)
		else
			print word[1] "=" (word[3] ~ /^0x/ ? sprintf("%.0f", decimal(word[3])) : word[3])
	}
}
