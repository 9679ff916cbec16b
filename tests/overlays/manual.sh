# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # run.sh sets the variables
#
# The part of run.sh that holds the manual against the overlays and the binding.

MANUAL=$TOP/Documentation/parameters.rst
LONGEST_LINE=98

# documented NAME...: the manual mentions each.
documented() {
	local name

	[ $# != 0 ]
	for name; do
		grep -qF "\`\`$name\`\`" "$MANUAL" || die "$name is not in $MANUAL"
	done
}

binding_properties() {
	sed -sn '/^properties:/,/^[a-oq-z]/s/^  \([a-z][^ ]*\):$/\1/p' \
		"$BINDINGS"/display/parlcd{,-display}.yaml
}

# Each config.txt line of ours, then any dtparam lines below it, as one line of words.
examples() {
	local ours="${overlays[*]}"

	grep -rhoE "dtoverlay=[[:alnum:]_=,:.-]*[[:alnum:]]|^ +dtparam=[[:alnum:]_=,:.-]+$" \
		"$TOP/README.md" "$TOP/Documentation" --include '*.md' --include '*.rst' |
		sed -z 's/\n  *dtparam/ dtparam/g' | grep -E "^dtoverlay=(${ours// /|})(,| |$)" | sort -u
}

# Each fits config.txt, merges, uses no pin twice, and fits the binding.
examples_work() {
	local example line name given trees=()

	while read -r example; do
		for line in $example; do
			[ ${#line} -le $LONGEST_LINE ] || die "the firmware would cut $line"
		done
		IFS=, read -r name given <<<"${example// dtparam=/,}"
		trees+=("example-${#trees[@]}.dtb")
		merge "${trees[-1]}" "${name#*=}" "$given" || die "in $example"
		tree "${name#*=}" "$given" | sed -n 's/.*=\(gpio.*\):.*/\1/p' | sort |
			silent uniq -d || die "$example uses that pin twice"
	done < <(examples)
	[ ${#trees[@]} -ge ${#overlays[@]} ]
	silent validate "${trees[@]}"
}

# told FOLDER: the wiring in a manual's pages and pictures. Of a picture, that is its words and
# the two ends of each wire, since the coordinates vary with Graphviz and its fonts.
told() {
	(cd "$1" && find modules images/wiring -type f | sort | xargs grep -H '') |
		sed '/^images/s/<[^>]*>//g'
}

wiring_is_current() {
	cp -r "$TOP/Documentation" manual
	find manual/images/wiring -type f -delete
	"$TOP/Documentation/wiring/generate.sh" manual
	diff <(told "$TOP/Documentation") <(told manual) ||
		die "run Documentation/wiring/generate.sh, and look at the pictures"
}

has_wiring() {
	grep -rqE "^overlay: +$1(,|$)" "$TOP/dts/wiring"
}

# listed OVERLAY: a page has each chip or module that it takes. st7789 is only a spelling.
listed() {
	local choice

	for choice in $(choices "$1" | grep -vx chip=st7789); do
		grep -rqFw -e "\`${choice#*=}\`\`" -e "$choice" "$TOP/Documentation/modules" ||
			die "no page has $choice"
	done
}

# anchors PAGE: its headings, as a link spells them.
anchors() {
	awk '/^#+ / { sub(/^#+ /, ""); print } /^(=+|-+)$/ { print last } { last = $0 }' "$1" |
		sed -E 's/.*/\L&/; s/[^a-z0-9]+/-/g; s/^-|-$//g'
}

links_resolve() {
	local page link file count=0

	for page in "$TOP/README.md" $(find "$TOP/Documentation" -name '*.rst'); do
		while read -r link; do
			file=${page%/*}/${link%#*}
			[[ $link != '#'* ]] || file=$page
			[ -e "$file" ] || echo "$page: there is no $link"
			[[ $link != *'#'* ]] || grep -qxe "${link#*#}" <(anchors "$file") ||
				echo "$page: there is no heading for $link"
			count=$((count + 1))
		done < <(grep -oP '<\K[^<> ]+(?=>`_)|image:: \K.*|\]\(\K[^)]+|src="\K[^"]+' "$page" |
			grep -v ://)
	done
	[ $count -gt 100 ]
}

for name in "${overlays[@]}"; do
	# shellcheck disable=SC2046 # one argument each
	check "$name: every parameter is in the manual" documented $(parameters "$name")
	check "$name: dts/wiring has its pins" has_wiring "$name"
	[ -z "$(choices "$name")" ] || check "$name: every choice is in the manual" listed "$name"
done
# shellcheck disable=SC2046 # one argument each
check "every property is in the manual" documented $(binding_properties)
check "the manual's config.txt lines work" examples_work
check "the wiring tables, the pictures and the overlays agree" wiring_is_current
check "the manual's links lead somewhere" silent links_resolve
