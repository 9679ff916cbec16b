# SPDX-License-Identifier: GPL-2.0-only
"""What parlcd-check makes of the kernel's files and log."""

import errno

from pi import DEVICES, MODULE, RELEASE, Pi


def unbound(line, *log):
    pi = Pi(line)
    pi.driver.unbind(line.partition(",")[0])
    pi.log[:] = log
    return pi


def test_all_is_well():
    pi = Pi("st7565")
    pi.link("/dev/parlcd/st7565", f"{DEVICES}/st7565")
    pi.is_sound("The driver is built", "st7565 is /dev/fb1 and /dev/parlcd/st7565, 128x64 at "
                "depth 32", "The test card has been sent", "!note:")


def test_no_card_changes_nothing():
    pi = Pi("st7565", hdmi=False).says("The console is on this panel", "!card",
                                       arguments=["--no-card"])
    assert not any(pi.framebuffers[0].memory) and pi.read("/sys/class/tty/tty0/active") == "tty1"


def test_it_is_not_built():
    pi = Pi("wh1602a", loaded=False).remove(MODULE)
    pi.finds("Build it: sudo make install", "waits for the driver")
    pi.put("/var/lib/dpkg/info/parlcd-dkms.postinst").finds("sudo dpkg-reconfigure parlcd-dkms")


def test_nor_are_there_headers():
    pi = Pi(loaded=False).remove(MODULE)
    pi.kernel_check = None
    pi.finds(r"Install the package linux-headers-rpi-v8\. Then: sudo make install")


def test_the_kernel_has_been_replaced():
    Pi(loaded=False).remove(f"/lib/modules/{RELEASE}").finds("gone.*sudo reboot")


def test_the_node_is_disabled():
    Pi(more='/ { lcd { compatible = "winstar,wh1602a"; status = "disabled"; }; };').finds(
        "The node is disabled")


def test_it_is_not_loaded():
    Pi("wh1602a", loaded=False).finds("not loaded. sudo modprobe parlcd")


def test_it_is_blacklisted():
    pi = Pi("wh1602a", loaded=False)
    pi.modprobe = "blacklist other\nblacklist parlcd\n"
    pi.finds("is blacklisted")


def test_the_kernel_would_not_load_it():
    pi = Pi("wh1602a", loaded=False)
    pi.log.append("parlcd: Unknown symbol fb_sys_read")
    pi.finds("not load the driver: Unknown symbol")


def test_it_was_loaded_by_insmod():
    Pi("wh1602a").remove(MODULE).is_sound("a reboot loses it")


def test_it_was_unbound():
    unbound("wh1602a", "parlcd wh1602a: fb1: wh1602a").finds(
        r"echo wh1602a \| sudo tee /sys/bus/platform/drivers/parlcd/bind")


def test_a_property_was_refused():
    unbound("wh1602a", "parlcd wh1602a: parlcd,fps must be 1 to 100",
            "parlcd wh1602a: probe with driver parlcd failed with error -22").finds(
        "refused it: parlcd,fps must be 1 to 100. Correct")


def test_a_program_has_a_pin():
    unbound("wh1602a", "parlcd wh1602a: error -EBUSY: cannot claim rs-gpios").finds(
        "cat /sys/kernel/debug/gpio")


def test_a_pin_is_named_twice():
    unbound("wh1602a,pin_rs=21").finds(
        r"GPIO 21 \(RS\) is in wh1602a/[a-z]*-gpios and wh1602a/", r"!GPIO 21 \(E\)")


def test_any_other_refusal():
    unbound("wh1602a", "parlcd wh1602a: cannot register /dev/lcdN").finds(
        "refused it: cannot register /dev/lcdN")


def test_it_waits_for_a_backlight():
    pi = unbound("wh1602a,pin_bl=18")
    pi.unbind("gpio-backlight", "lcd-backlight@12")
    pi.finds(r"waits for its backlight, lcd-backlight@12, whose driver \(gpio-backlight\)")


def test_it_waits_for_a_backpack():
    unbound("wh1602a-i2c").finds("waits for the pcf8574 at 0x27", "i2cdetect -y 1")


def test_a_plain_file_in_a_framebuffers_place():
    Pi("wh1602a").put("/dev/fb7").finds("sudo rm /dev/fb7")


def test_the_states_of_a_drm_card():
    offer = f"{DEVICES}/st7565/parlcd-drm.0.auto"
    pi = Pi("st7565,drm").finds("asks for DRM, but this kernel lacks")
    pi.put(f"{offer}/name", "st7565").finds("has no card. sudo modprobe parlcd-drm")
    pi.put(f"{offer}/drm/card2/card2-DPI-1/enabled", "disabled").is_sound("also /dev/dri/card2")
    pi.put(f"{offer}/drm/card2/card2-DPI-1/enabled", "enabled").is_sound("card2, which hides")


def test_the_card_does_not_reach_the_module():
    def fail():
        raise OSError(errno.EIO, "Input/output error")

    pi = Pi("wh1602a")
    pi.on_send = fail
    pi.finds(r"does not respond \(Input/output error\)")
    assert pi.read(f"{DEVICES}/wh1602a/misc/lcd0/encoding") == "utf-8"


def test_without_debugfs_there_is_still_a_card():
    pi = Pi("st7565").remove("/sys/kernel/debug").is_sound("mount -t debugfs")
    assert any(pi.framebuffers[1].memory)


def test_a_name_chooses_one_module():
    pi = Pi("wh1602a", "st7565")
    pi.says("sitronix", "!winstar", arguments=["/dev/parlcd/st7565"])
    pi.says("named lcd; there is: st7565 wh1602a", "status 2", arguments=["lcd"])
    pi.says("name one of: st7565 wh1602a", "status 2", arguments=["--meter"])


def test_a_wrong_command_line():
    Pi().says("no option --bogus", "status 2", arguments=["--bogus"])
    Pi().says("name one module", "status 2", arguments=["a", "b"])


def test_only_help_needs_no_root():
    pi = Pi()
    pi.is_root = lambda: False
    pi.says("use sudo", "status 2").says("^usage: parlcd-check", "status 0", arguments=["-h"])
