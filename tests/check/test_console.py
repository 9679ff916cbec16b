# SPDX-License-Identifier: GPL-2.0-only
"""The console, and keeping it off the card."""

from pi import Pi

FBCON = "/sys/class/vtconsole/vtcon1/bind"


def test_it_follows_con2fbmap():
    pi = Pi("st7565").is_sound("!console")
    pi.consoles[1] = 1
    pi.is_sound("The console is on this panel")


def test_it_makes_way_for_the_card():
    pi = Pi("st7565", hdmi=False).put("/sys/class/tty/tty0/active", "tty2")
    pi.is_sound(r"press Alt\+F2, or: sudo chvt 2")
    assert pi.read("/sys/class/tty/tty0/active") == "tty13" and pi.messages_to == 2


def test_a_map_that_names_no_framebuffer():
    pi = Pi("st7565", hdmi=False).put(FBCON, "0")
    pi.put("/proc/cmdline", "quiet fbcon=font:VGA8x8,map:1").finds("no console: fbcon=map:1 names")
    pi.put("/proc/cmdline", "quiet fbcon=map:9").is_sound()


def test_the_firmwares_framebuffer_went_and_took_the_console_with_it():
    pi = Pi("st7565").put(FBCON, "0").put("/proc/fb", "1 st7565\n")
    pi.finds("no console.* add fbcon=map:01", r"echo st7565 \| sudo tee \S*/unbind echo st7565",
             "!vtcon")
    pi.put("/proc/cmdline", "fbcon=map:9").is_sound()
    # With fb0 still there, someone has asked for it.
    pi.put("/proc/cmdline", "").put("/proc/fb", "0 simple\n1 st7565\n").is_sound()


def test_the_map_has_put_it_on_the_sub_display():
    pi = Pi("tm0255akfw", hdmi=False).put("/proc/cmdline", "fbcon=map:10")
    pi.consoles[1] = 1
    pi.finds("fbcon=map:10 puts the first console on the small sub display. Remove")
    pi = Pi("tm0255akfw").put("/proc/cmdline", "fbcon=map:10")
    pi.consoles[1] = 1
    pi.is_sound()


def test_no_console_is_on_a_module_as_it_is_unbound_and_each_comes_back():
    pi = Pi("tm0255akfw")
    pi.consoles.update({2: 1, 3: 2})
    before, unbind = dict(pi.consoles), pi.driver.unbind
    during = []
    pi.driver.unbind = lambda name: (during.extend(pi.consoles.values()), unbind(name))
    pi.check("--meter")
    assert set(during) == {0} and pi.consoles == before
