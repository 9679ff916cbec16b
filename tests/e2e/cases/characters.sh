# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Character modules beside a 640x480 screen, whose console has an 8x16 font.
# In what the glass reads, a Russian letter that looks Latin is Latin.

ENCODING=/sys/class/misc/lcd0/encoding

# shown TITLE LINE...: as expect_text, once the glass is up to date.
shown() {
	draw "$FB" sync
	expect_text "$@"
}

# write_text TITLE FORMAT LINE...
write_text() {
	local title="$1"

	# shellcheck disable=SC2059 # for its escapes
	printf "$2" >/dev/lcd0
	shift 2
	shown "$title" "$@"
}

expect_size() {
	check "$PANEL: $1" test "$(stty -F /dev/tty1 size)" = "$2"
}

console_here() {
	/bin/con2fbmap 1 "${FB#/dev/fb}"
	printf '\033[H\033[J' >/dev/tty1
}

load_font() {
	/bin/setfont -C /dev/tty1 "/$1.psf"
}

expect_russian() {
	printf '\033[H\033[J' >/dev/tty1
	echo Привет >/dev/tty1
	printf 'Ёж, 0123456789?!' >/dev/tty1
	shown "$1" 'Пpивeт' 'Ёж, 0123456789?!'
}

encodings() {
	write_text 'DOS lines' '\fLine one\r\nLine two\r\n' 'Line one' 'Line two'
	echo cp1251 >$ENCODING
	write_text 'cp1251, whose module is loaded on demand' '\f\317\360\350\342\345\362' 'Пpивeт' ''
	check "$PANEL: a two-byte code page is refused" \
		test "$(echo cp949 2>/dev/null >$ENCODING || cat $ENCODING)" = cp1251
	check "$PANEL: and its module is not loaded" \
		test "$(grep -c '^nls_cp949 ' /proc/modules)" = 0
}

moving_console() {
	expect_size 'the console starts on the screen' '30 80'
	console_here
	printf 'one\ntwo\033[2D' >/dev/tty1
	shown 'con2fbmap with the 8x16 font' one two
	check "$PANEL: the cursor is on a character" underlined "$SNAPSHOT" 1 1
	expect_size 'the console has the size of the glass' '2 16'

	for font in CyrSlav-VGA8 CyrKoi-Terminus12x6 Uni2-Fixed16; do
		load_font $font
		expect_russian "Russian after setfont $font"
	done

	/bin/con2fbmap 1 0
	expect_size 'back on the screen, it has its font still' '30 80'
	load_font Uni3-Terminus32x16
	console_here
	expect_russian 'con2fbmap with a font that is taller than the framebuffer'
	/bin/con2fbmap 1 0
	echo elsewhere >/dev/tty1
	shown 'once it has left, it is not shown' 'Пpивeт' 'Ёж, 0123456789?!'
	load_font Uni2-Fixed16
}

# try NAME OPTIONS [DISPLAY]: swap the module for another form.
try() {
	unplug "$node"
	node=wh1602a-$1
	plug "$node" "$2"
	use "${3-wh1602a}"
}

node=wh1602a
load
plug $node
use wh1602a
encodings
moving_console

# As in an initramfs that lacks the code page's module.
mv /lib/modules /lib/later
try koi8 0
write_text 'a code page that cannot be loaded yet costs no display' 'ok \360' 'ok ?' ''
mv /lib/later /lib/modules
write_text 'encoding=koi8-r, once it can' '\f\360\322\311\327\305\324' 'Пpивeт' ''

try split width=16,height=1,split,rom=a00
write_text 'a split 16x1' '0123456789abcde\337' '0123456789abcde°'

try a02 rom=a02
write_text 'the A02 ROM' 'São Ça \\~ 21°\nЖЮЯ ← ♥ ß' 'São Ça \~ 21°' 'ЖЮЯ ← ♥ ß'

try wrap rom=a00
write_text 'wrap' 'gone\n0123456789abcdefg  \r\n\r\n' 0123456789abcdef g

try double width=40,height=4,rom=a00
write_text 'a 40x4 has eight shapes in each half' 'àáâãåçèéê\n2\n3\033[4;32Hìíîïòóôõù' \
	'▒▒▒▒▒▒▒▒e' 2 3 "$(printf '%31s' '')▒▒▒▒▒▒▒▒u"
console_here
printf '1\n2\n3\n4\n%39s' five >/dev/tty1
shown 'and one console' 2 3 4 "$(printf '%39s' five)"
check "$PANEL: whose cursor is in the lower half" underlined "$SNAPSHOT" 39 3

# From its first reading on, the console keeps all of Unicode.
head -c 4 /dev/vcsu1 >/dev/null
printf '\033[H\033[Jガラス 👍🏽🇺🇦 ﬁx\nMa\314\210dchen q\314\201' >/dev/tty1
shown 'accents, kana and emoji on the console' 'ｶﾞﾗｽ ?? fix' 'Mädchen q' '' ''
check "$PANEL: the cursor follows the text" underlined "$SNAPSHOT" 9 1
/bin/con2fbmap 1 0

try oled ws0010 ws0010
write_text 'a WS0010' 'OLED 21°C\n→ ü' 'OLED 21°C' '→ ü'
unplug "$node"
device_of "$node" >"$DRIVER/bind"
use ws0010
write_text 'it starts again with no loss of power' 'warm\nstart' warm start
