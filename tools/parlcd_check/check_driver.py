# SPDX-License-Identifier: GPL-2.0-only
"""What is wrong on the kernel's side: whether the driver is there, and why it left a node."""

import os
import re

from .display import Display
from .firmware import Firmware
from .machine import TOP, Machine
from .module import DRIVER, Module
from .report import Report
from .signals import expander_name, switches
from .tree import is_gpio_list


def logged(machine: Machine, prefix: str) -> str:
    """The rest of the kernel's last line that starts so, other than its bare "probe failed"."""
    lines = re.findall(rf"^(?:\[[^]]*\] )?{re.escape(prefix)}(.*)", machine.run("dmesg")[1], re.M)
    return next((line for line in reversed(lines)
                 if not re.search("probe (of|with) .* failed", line)), "")


def is_built(machine: Machine) -> bool:
    found, path = machine.run("modinfo", "-k", machine.release(), "-n", "parlcd")
    return found and (machine.exists(path.strip()) or path.strip() == "(builtin)")


def check_driver(report: Report, machine: Machine) -> None:
    release = machine.release()
    again = "sudo make install    # in parlcd's folder"
    if machine.exists("/var/lib/dpkg/info/parlcd-dkms.postinst"):
        again = "sudo dpkg-reconfigure parlcd-dkms"

    if is_built(machine):
        report.ok("The driver is built for this kernel.")
    elif machine.exists(DRIVER):
        report.note("""The driver is loaded but not installed for this kernel, so a reboot loses
            it.""")
    elif not machine.exists(f"/lib/modules/{release}"):
        report.problem("This kernel's modules are gone, as after an upgrade.", "sudo reboot")
    else:
        possible, reason = machine.run(f"{TOP}/packaging/check-kernel.sh",
                                       f"/lib/modules/{release}/build", release)
        cause, _, remedy = reason.removeprefix("error: ").partition("\n")
        remedy = re.sub(", or point KDIR.*", ".", remedy)
        why = ". Build it:" if possible else f": {cause}. {remedy} Then:"
        report.problem(f"The driver is not built for this kernel{why}", again)


def explain_not_loaded(report: Report, machine: Machine) -> None:
    reason = logged(machine, "parlcd: ")
    if not is_built(machine):
        report.note("It waits for the driver: see above.")
    elif re.search("symbol|version magic", reason):
        report.problem(f"""The kernel would not load the driver: {reason}. Install parlcd again,
            then:""", "sudo modprobe parlcd")
    elif "blacklist parlcd" in machine.run("modprobe", "-c")[1].splitlines():
        report.problem("The driver is blacklisted. Remove that line, which this finds, and reboot:",
                       "grep -r parlcd /etc/modprobe.d /proc/cmdline")
    else:
        report.problem("The driver is not loaded.", "sudo modprobe parlcd")


def shared_pins(module: Module) -> list[str]:
    """A line for each of the module's pins that the tree gives to something else too."""
    tree = module.board.tree
    uses = [(gpio[:2], f"{node.path[1:]}/{name}") for node in tree.nodes if node.enabled
            for name in node.properties if is_gpio_list(name) for gpio in tree.gpios(node, name)]
    lines = {}
    for signal in reversed(module.signals):
        users = [user for pin, user in uses if pin == signal.gpio[:2]]
        if len(users) > 1:
            lines[signal.gpio[:2]] = (f"GPIO {signal.gpio.line} ({signal.name}) is in "
                                      + " and ".join(users))
    return list(reversed(lines.values()))


def explain_waiting(report: Report, module: Module) -> bool:
    """Whether the module waits for another device, which has no driver."""
    board = module.board
    for expander in module.expanders:
        if not board.driver_of(expander):
            bus = os.path.basename(board.device_of(expander)).partition("-")[0] or "1"
            report.problem(f"""It waits for {expander_name(expander)}, which has not answered or
                has no driver. Check its power and wires, and give addr= the address that this
                shows, with 0x before it:""", "sudo modprobe i2c-dev", f"sudo i2cdetect -y {bus}")
            return True
    for _, source, switch in switches(board.tree, module.node):
        if not board.driver_of(switch):
            report.problem(f"""It waits for its {source}, {switch.name}, whose driver
                ({switch.string("compatible")}) is missing or has refused it. This may say why:""",
                           f"sudo dmesg | grep {switch.name}")
            return True
    return False


def explain_unbound(report: Report, firmware: Firmware, module: Module) -> None:
    if not module.node.enabled or not module.device:
        report.problem("""The node is disabled, or not on a bus. Give it status = "okay", under
            the root.""")
        return
    if not module.machine.exists(DRIVER):
        explain_not_loaded(report, module.machine)
        return

    reason = logged(module.machine, f"parlcd {module.name}: ")
    lacks_pin = "cannot claim" in reason
    if " must be " in reason:
        setting = reason.partition(" must be ")[0].replace(": ", "/")
        report.problem(f"""The driver refused it: {reason}. Correct
            {module.parameter(setting) or "the dtoverlay line"} in {firmware.config}, and
            reboot.""")
    elif (lacks_pin or not reason) and (shared := shared_pins(module)):
        report.problem(f"""A pin is named twice. In {firmware.config}, move the signal with its
            pin_ parameter or remove the other overlay, and reboot.""", *shared)
    elif explain_waiting(report, module):
        pass
    elif not reason or re.match(r"fb\d", reason):
        report.problem("The driver has not taken it. Try again:",
                       f"echo {module.name} | sudo tee {DRIVER}/bind")
    elif lacks_pin:
        report.problem(f"The driver refused it: {reason}. This shows who has each pin:",
                       "sudo cat /sys/kernel/debug/gpio")
    else:
        report.problem(f"The driver refused it: {reason}.")


def check_drm(report: Report, module: Module, display: Display) -> None:
    machine = module.machine
    node = module.node.children.get("sub-display") if display.is_sub else module.node
    if not node or "parlcd,drm" not in node or not node.cell("parlcd,drm", 1):
        return
    offers = [os.path.dirname(name) for name in machine.glob(f"{module.device}/parlcd-drm.*/name")
              if machine.read(name) == display.name]
    cards = [card for offer in offers for card in machine.glob(f"{offer}/drm/card*")]

    if not offers:
        parameter = module.parameter(f"{display.prefix}parlcd,drm") or "parlcd,drm"
        report.problem(f"""The node asks for DRM, but this kernel lacks the options that drm.rst
            names, or the module shows characters. Remove {parameter}.""")
    elif not cards:
        report.problem("The node asks for DRM, but has no card.", "sudo modprobe parlcd-drm")
    elif "enabled" in map(machine.read, machine.glob(f"{cards[0]}/card*/enabled")):
        report.note(f"""A program shows its picture through /dev/dri/{os.path.basename(cards[0])},
            which hides the framebuffer and the test card until it ends.""")
    else:
        report.ok(f"It is also /dev/dri/{os.path.basename(cards[0])}.")


def check_stray_files(report: Report, machine: Machine) -> None:
    """Writing to a framebuffer that does not exist makes a plain file, in RAM."""
    for pattern in ("/dev/fb[0-9]*", "/dev/lcd[0-9]*", "/dev/parlcd/*"):
        for file in machine.glob(pattern):
            if os.path.isfile(machine.path(file)):
                report.problem(f"{file} is a plain file, not a display. Remove it:",
                               f"sudo rm {file}")
