# SPDX-License-Identifier: GPL-2.0-only
"""What parlcd-check makes of config.txt and the overlays."""

from parlcd_check.tree import read_blob
from pi import BOOT, CONFIG, OVERLAYS, Pi

LINE = "dtoverlay=wh1602a"


def test_no_config_txt():
    Pi().remove(CONFIG).finds(f"no {CONFIG}. Have the boot loader")


def test_no_line():
    Pi().configure(f"#{LINE}\ndtoverlay=vc4-kms-v3d").finds(
        f"names none.* wh1602a .*echo dtoverlay=NAME \\| sudo tee -a {CONFIG}")


def test_the_line_is_in_the_wrong_config_txt():
    Pi().put("/boot/config.txt", LINE).finds("the line is in /boot/config.txt")


def test_no_reboot_yet():
    Pi().configure(LINE, since_boot=True).finds("changed since.*sudo reboot")


def test_the_line_is_for_another_pi():
    Pi().configure(f"[cm5]\r\n{LINE}\r\n").finds(r"under \[cm5\]")


def test_the_firmware_refused_it():
    Pi().configure(f"[cm5]\n[all]\n{LINE}").finds("sudo vclog")


def test_a_line_may_have_98_characters_and_no_more():
    line = "wh1602a" + ",fps=30" * 10 + ",fps=0x0001e"
    assert len(f"dtoverlay={line}") == 99
    Pi(line).finds("at 98 characters")
    Pi(line.replace("0x0", "0x")).is_sound()


def test_a_misspelt_parameter_in_an_included_file():
    pi = Pi("wh1602a,width=20").configure("include lcd.txt")
    pi.configure(f"include lcd.txt\n{LINE},width=20,hieght=4", file=f"{BOOT}/lcd.txt")
    pi.finds(f"{BOOT}/lcd.txt: the overlay wh1602a has no parameter hieght")


def test_no_true_parameter_is_called_misspelt():
    for path in OVERLAYS.iterdir():
        names = read_blob(path.read_bytes()).children["__overrides__"].properties
        assert len(names) > 20
        Pi().configure("".join(f"dtoverlay={path.stem},{name}\n" for name in names)).finds(
            "!no parameter")


def test_the_overlay_is_missing():
    Pi().configure(LINE).remove(f"{BOOT}/overlays/wh1602a.dtbo").finds(
        "sudo cp .*/usr/src/parlcd-.*/wh1602a.dtbo")


def test_the_overlay_is_someone_elses():
    Pi().configure(LINE).put(f"{BOOT}/overlays/wh1602a.dtbo", "theirs").finds(
        "write dtoverlay=parlcd-wh1602a")


def test_the_overlay_under_its_other_name():
    pi = Pi("wh1602a").configure("dtoverlay=parlcd-wh1602a")
    pi.put(f"{BOOT}/overlays/parlcd-wh1602a.dtbo", (OVERLAYS / "wh1602a.dtbo").read_bytes())
    pi.put(f"{BOOT}/overlays/wh1602a.dtbo", "theirs").is_sound("!note:")


def test_the_tail_of_a_name_is_no_name():
    pi = Pi("wg240128d")
    pi.configure("dtoverlay=wg240128d,vee=17").finds("no parameter vee. Did you mean pin_vee")
    pi.configure("dtoverlay=wg240128d,bl=18").finds("no parameter bl. Did you mean pin_bl")


def test_dtparam_lines_belong_to_the_overlay_above():
    pi = Pi("wh1602a")
    pi.configure(f"{LINE}\ndtparam=hieght=4").finds(f"Line 2 of {CONFIG}.*Did you mean height")
    pi.configure(f"{LINE}\ndtparam=" + "audio=on," * 11).finds("line 2 of .* at 98 characters")
    pi.configure(f"{LINE}\ndtparam=audio=on\n[pi5]\ndtparam=pciex1").is_sound()
    pi.configure(f"{LINE}\ndtoverlay=other\ndtparam=theirs=4").is_sound()


def test_dtparam_lines_that_have_strayed_from_the_overlay():
    pi = Pi("wh1602a")
    pi.configure(f"dtparam=pin_bl=18\n{LINE}").finds("Line 1 of .* pin_bl .* directly below")
    pi.configure(f"{LINE}\ndtoverlay=\ndtparam=pin_bl=18").finds("Line 3 of .* directly below")
    pi.put(f"{BOOT}/overlays/other.dtbo", (OVERLAYS / "st7565.dtbo").read_bytes())
    pi.configure(f"{LINE}\ndtoverlay=other\ndtparam=pin_bl=18").is_sound()


def test_a_space_for_a_comma():
    for text in (f"{LINE} width=20", f"{LINE},width=20 height=4", f"{LINE}, width=20",
                 f"{LINE}\ndtparam=width=20 height=4", f"{LINE},width = 20"):
        Pi("wh1602a,width=20").configure(text).finds("has a space")


def test_a_comment_after_the_line():
    text = f"{LINE} # my lcd, on the left"
    Pi("wh1602a").configure(text).is_sound("note: Line 1 of .* has a comment", "!space")
    Pi().configure(text).finds("has a comment", "!names none")


def test_a_near_miss_of_the_overlays_name():
    for written, meant in (("WH1602A", "wh1602a"), ("wh1602a_i2c", "wh1602a-i2c"),
                           ("wh1602a.dtbo", "wh1602a"), ("wh1602a-overlay", "wh1602a"),
                           ("wg24012d,pin_vee=17", "wg240128d")):
        Pi().configure(f"dtoverlay={written}").finds(
            f"Did you mean {meant}\\?", "Problems found: 1")
    Pi("st7565").configure("dtoverlay=st7565\ndtoverlay=wh1602").finds("Did you mean wh1602a")


def test_a_name_that_the_firmware_has_found_is_no_near_miss():
    pi = Pi("wh1602a").put(f"{BOOT}/overlays/st7735.dtbo", "theirs")
    pi.configure(f"{LINE}\ndtoverlay=st7735\ndtoverlay=vc4-kms-v3d").is_sound()
    # The boot partition's file system ignores case.
    pi.configure("dtoverlay=WH1602A").is_sound()
