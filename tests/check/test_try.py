# SPDX-License-Identifier: GPL-2.0-only
"""parlcd-check --try, and the lines of config.txt that keep what was tried."""

from parlcd_check.firmware import Firmware
from parlcd_check.keep import plan_edit
from parlcd_check.module import Board, find_modules
from pi import BOOT, CONFIG, Pi

TRY = "/sys/kernel/debug/parlcd/try"


def tries(pi, parameters, *patterns):
    return pi.says(*patterns, arguments=["--try", parameters]).read(TRY)


def test_it_takes_the_overlays_own_words_and_draws_the_card():
    pi = Pi("st7565,contrast=9")
    assert tries(pi, "mirror_x,col_offset=4", "has been sent", "status 0",
                 "should be: dtoverlay=st7565,contrast=9,mirror_x,col_offset=4 No") == \
        "st7565 parlcd,mirror-x=1 parlcd,column-offset=4"
    assert any(pi.framebuffers[1].memory)
    pi.is_sound("Settings are being tried")
    assert tries(pi, "", "!being tried") == ""


def test_each_form_of_parameter():
    assert tries(Pi("tft8080,bgr"), "chip=st7789,bgr=off,rotate=0x5a",
                 "be: dtoverlay=tft8080,chip=st7789v,rotate=90 No") == \
        "tft8080 compatible=parlcd,st7789v parlcd,bgr=0 rotation=90"
    assert tries(Pi("tm0255akfw"), "sub_contrast=5") == "tm0255akfw sub-display/parlcd,contrast=5"
    assert tries(Pi("wh1602a,display_width=20"), "ws0010,rom=a00,width=8",
                 "be: dtoverlay=wh1602a,ws0010,rom=a00,width=8 No") == \
        "wh1602a compatible=winstar,ws0010 parlcd,rom=a00 display-width-chars=8"


def test_what_cannot_be_tried_changes_nothing():
    pi = Pi("st7565")
    tries(pi, "invert")
    for parameters, reason in (("miror_x", "mean mirror_x"), ("pin_rs=2", "cannot be tried"),
                               ("pin_bl=18", "cannot be tried"), ("bl_low", "cannot be tried"),
                               ("id=a", "cannot be tried"), ("width=wide", "must be a number"),
                               ("module=lm1", "must be one of"),
                               ("contrast=64", "refused that: parlcd,contrast must be 0 to 63")):
        assert tries(pi, parameters, reason, "status 2") == "st7565 parlcd,invert=1"
    pi.says("needs parameters", "status 2", arguments=["--try"])
    pi.remove(TRY).says("mount debugfs", "status 2", arguments=["--try=invert"])


def test_it_starts_a_module_that_was_refused():
    pi = Pi("st7565")
    pi.driver.unbind("st7565")
    tries(pi, "fps=30", "has been sent")
    tries(Pi("st7565", loaded=False), "fps=30", "sudo modprobe parlcd", "status 1")


def test_a_console_that_shared_with_hdmi_comes_back():
    pi = Pi("st7565")
    pi.consoles[2] = 1
    tries(pi, "invert")
    assert [console for console, number in pi.consoles.items() if number] == [2]


def saved(pi, **settings):
    firmware = Firmware(pi)
    module = find_modules(Board(pi), firmware)[0]
    settings = {"parlcd," + name.replace("_", "-"): value for name, value in settings.items()}
    return plan_edit(firmware, module, settings).save(pi)


def test_only_the_modules_own_lines_change():
    old = (b"# caf\xe9\r\n[pi5]\r\ndtoverlay=st7565,pin_rs=2\r\n[all]\r\n"
           b"dtoverlay=st7565:mirror_y,fps=5 # mine\r\ndtparam=contrast=1\r\n"
           b"dtparam=audio=on,bias=1\r\n[pi4]\r\narm_boost=1")
    pi = Pi("st7565,mirror_y,fps=5,contrast=1,bias=1").configure(old)
    assert saved(pi, mirror_y="0", contrast="2", bias="0") == [f"{CONFIG}.before-parlcd"]
    assert pi.read_bytes(CONFIG) == (
        b"# caf\xe9\r\n[pi5]\r\ndtoverlay=st7565,pin_rs=2\r\n[all]\r\n# mine\r\n"
        b"dtoverlay=st7565,fps=5,contrast=2,bias=0\r\ndtparam=audio=on\r\n[pi4]\r\narm_boost=1")
    assert saved(pi, invert="1") == [f"{CONFIG}.before-parlcd1"]
    assert pi.read_bytes(f"{CONFIG}.before-parlcd") == old


def test_lines_are_folded_at_98_characters_in_the_file_that_has_them():
    line = "st7565,pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3,pin_rs=7,pin_wr=8,pin_reset=9,fps=5"
    pi = Pi(line).configure("include lcd.txt")
    pi.configure(f"dtoverlay={line}", file=f"{BOOT}/lcd.txt")
    saved(pi, mirror_x="1", bias="1", contrast="2")
    assert pi.read(f"{BOOT}/lcd.txt") == f"dtoverlay={line},mirror_x\ndtparam=bias=1,contrast=2"
    assert pi.read(CONFIG) == "include lcd.txt"


def test_a_node_that_no_line_made_gets_properties():
    tries(Pi("st7565").configure(""), "mirror_x", "these properties: parlcd,mirror-x=1")
