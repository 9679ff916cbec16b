# SPDX-License-Identifier: GPL-2.0-only
"""Whether the running device tree is what config.txt asks for."""

from parlcd_check.overlay import INTEGER_BYTES, Overlay
from pi import OVERLAYS, Pi

DIFFERS = "is not running as line 1 of .* asks"


def edited(old, new):
    return Pi(old).configure(f"dtoverlay={new}", since_boot=True)


def example(name, overrides):
    """The parameter, with a value that changes something."""
    for override in overrides:
        if override.table:
            return f"{name}={max(override.table)}"
        if override.phandle and override.fixed is None and override.kind != "?":
            return f"{name}={'25' if override.kind in INTEGER_BYTES else '0102'}"
    return name


def test_every_parameter_of_every_overlay():
    """Against the tree that the tests' own C makes of the same line."""
    tried = set()
    for path in sorted(OVERLAYS.iterdir()):
        plain = Pi(path.stem, loaded=False)
        for name, overrides in Overlay(path.stem, path.read_bytes()).parameters.items():
            # Most come from includes, so once is enough.
            form = name.rstrip("0123456789"), str([override[1:] for override in overrides[:1]])
            if form in tried:
                continue
            tried.add(form)
            line = f"{path.stem},{example(name, overrides)}"
            pi = Pi(line, loaded=False).says("!config.txt")
            if describe(pi.tree) != describe(plain.tree):
                plain.configure(f"dtoverlay={line}", since_boot=True).finds("config.txt.*reboot")
                pi.configure(f"dtoverlay={path.stem}", since_boot=True).finds("config.txt.*reboot")
    assert len(tried) > 80


def describe(tree):
    return [(node.path, node.properties) for node in tree.walk()]


def test_it_says_what_differs():
    edited("wh1602a,width=20", "wh1602a,width=20,height=4,pin_rs=2").finds(
        DIFFERS, "display-height-chars, rs-gpios", "changed since the last boot. sudo reboot")


def test_a_switch_has_moved():
    edited("wg240128d,pin_vee=17", "wg240128d,pin_vee=18").finds(DIFFERS, "vee-supply")
    edited("st7565,pin_bl=18", "st7565,pin_bl=18,bl_low").finds(DIFFERS, "backlight")


def test_an_edit_that_changes_nothing_is_no_problem():
    edited("wh1602a,rom=a00,width=20", "wh1602a,width=0x14\ndtparam=rom=a00,invert=off").is_sound()


def test_the_firmware_did_not_do_as_asked():
    Pi("wh1602a").configure("dtoverlay=wh1602a,width=20").finds(DIFFERS, "sudo vclog")


def test_a_value_that_the_parameter_cannot_take():
    Pi("st7565").configure("dtoverlay=st7565,width=wide").finds("width must be a number")
    Pi("tft8080").configure("dtoverlay=tft8080,chip=ili9431").finds("chip must be one of.*ili9341")


def test_a_module_has_been_added_or_removed():
    edited("st7565", "st7565\ndtoverlay=wh1602a").finds("Line 2 of .* is not applied.*sudo reboot")
    edited("st7565", "vc4-kms-v3d").finds("no line for st7565")
    Pi("st7565").configure("").is_sound()


def test_lines_for_other_boards():
    pi = Pi("st7565,pin_rs=2")
    pi.configure("[pi5]\ndtoverlay=st7565\ndtoverlay=wh1602a\n[pi3]\ndtoverlay=st7565,pin_rs=2")
    pi.is_sound()
    pi.configure("dtoverlay=st7565\n[pi3]\ndtparam=pin_rs=2").is_sound()
    pi.configure("[pi3]\ndtoverlay=st7565").finds("is not running as line 2")
