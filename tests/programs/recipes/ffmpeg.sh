# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: a film, and a mirror of HDMI.

ffmpeg() {
	/usr/bin/ffmpeg -nostdin -loglevel error -y "$@"
}

# expect_shrunk TITLE NUMBER HEIGHT: that photograph, as wide as the panel.
expect_shrunk() {
	look
	send "$SNAPSHOT.drawn.ppm" "/pictures/$2.ppm"
	check "$PANEL: $1" shows_shrunk "$SNAPSHOT" "$SNAPSHOT.drawn.ppm" "$WIDTH" "$3"
}

# play DEPTH NUMBER: a film of 480x272 that ends with the second photograph after that one.
play() {
	ffmpeg -start_number "$2" -framerate 2 -i /pictures/%d.ppm -frames:v 3 \
		-vf scale=480:272,setsar=1 -c:v mpeg4 -q:v 1 /recipes/film.mp4
	draw "$FB" depth "$1"
	$RECIPE ffmpeg </dev/null 2>ffmpeg.log || { cat ffmpeg.log; false; }
	settle
	expect_shrunk "ffmpeg plays a film to its end at depth $1" $(($2 + 2)) 136
}

# on_hdmi NUMBER
on_hdmi() {
	ffmpeg -i "/pictures/$1.ppm" -s 320x240 -pix_fmt rgb565le -f rawvideo "hdmi.$1"
}

start_udev
play 16 0
change_recipe ffmpeg rgb565le bgra
play 32 5

draw "$FB" depth 16
on_hdmi 0
on_hdmi 9
# shellcheck disable=SC2086 # a command with its arguments
start $RECIPE ffmpeg-mirror 2>mirror.log
wait_until grep -q 'frame= *[1-9]' mirror.log || cat mirror.log
for number in 0 9; do
	cat hdmi.$number >/dev/fb0
	sleep 5
	expect_shrunk "ffmpeg mirrors HDMI's picture $number" $number 180
done
stop
