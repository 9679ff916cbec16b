# SPDX-License-Identifier: GPL-2.0-only
"""The wiring table, on the boards that QEMU lacks too."""

import os
import pathlib
import re

from parlcd_check import wiring_data
from parlcd_check.firmware import Firmware
from parlcd_check.machine import TOP
from parlcd_check.module import Board, find_modules
from pi import Pi

CHECKOUT = pathlib.Path(os.environ["TOP"])
# The header as pinout.xyz draws it, two pins a row.
HEADER = """3V3 5V  2 5V  3 GND  4 14  GND 15  17 18  27 GND  22 23  3V3 24  10 GND
    9 25  11 8  GND 7  0 1  5 GND  6 12  13 GND  19 16  26 20  GND 21""".split()


def prints(line, *texts, **board):
    Pi(line, loaded=False, **board).says(
        *("!" + re.escape(text[1:]) if text[0] == "!" else re.escape(f" {text} ")
          for text in texts))


def test_it_knows_every_compatible_of_the_driver():
    source = (CHECKOUT / "drivers/video/fbdev/parlcd/modules.c").read_text()
    names = re.findall(r'\.compatible = "(.*?)"', source)
    assert len(names) >= 20
    pi = Pi(more="/ {%s};" % "".join(f'lcd{index} {{ compatible = "{name}"; }};'
                                     for index, name in enumerate(names)))
    known = {module.compatible for module in find_modules(Board(pi), Firmware(pi)) if module.sheet}
    assert known == set(names), set(names) - known


def test_each_line_of_the_manual_gets_its_own_table():
    for sheet in wiring_data.load(f"{TOP}/dts/wiring"):
        prints(sheet.keys["overlay"], sheet.keys["title"] + ".", "header pin 39 ground", "!lacks")


def test_every_gpio_is_on_its_header_pin():
    for gpio in range(28):
        pin = HEADER.index(str(gpio)) + 1
        prints(f"wh1602a,pin_rs={gpio}", f"4 RS header pin {pin} GPIO {gpio}")


def test_power_ground_contrast_and_the_modules_pin_numbers():
    prints("wh1602a", "1 VSS header pin 39 ground 2 VDD header pin 2 5 V",
           "3 VO the potentiometer's middle leg", "5 R/W the module's own VSS",
           "7 DB0 nothing", "11 DB4 header pin 31 GPIO 6", "15 A 5 V, through 220 ohms")


def test_a_pi_5_with_a_supply_and_a_backlight():
    prints("wg240128d,pin_vee=17,pin_bl=18,bl_low", "7 DB0 header pin 7 GPIO 4",
           "14 DB7 header pin 37 GPIO 26", "15 /CS header pin 15 GPIO 22",
           "16 /RESET header pin 13 GPIO 27", "VEE switch header pin 11 GPIO 17, on when high",
           "Backlight switch header pin 12 GPIO 18, on when low", "!note:", "!lacks",
           model="Raspberry Pi 5 Model B Rev 1.0", gpio="raspberrypi,rp1-gpio")


def test_a_pi_4_with_two_displays_and_a_boost_that_may_harm():
    prints("tm0255akfw,sub_pin_bl=25,boost=5", "1 /CS2 header pin 16", "13 /CS1 header pin 15",
           "19 VDD header pin 1 3.3 V", "15 /RD the module's own VDD",
           "Sub backlight switch header pin 22", "boost=4,contrast=125",
           model="Raspberry Pi 4 Model B Rev 1.5", gpio="brcm,bcm2711-gpio")
    prints("tm0255akfw,boost=4,contrast=125", "D0", "!note:")


def test_three_selects_and_an_unswitched_supply():
    prints("ks0108,pin_cs3=25", "CS1 header pin 15 GPIO 22 CS2 header pin 16 GPIO 23 CS3 header "
           "pin 22", "/RST header pin 13 GPIO 27, through a buffer", "is not switched,")


def test_four_wires_two_enables_and_rw():
    prints("wh1602a,width=40,height=4,pin_en2=23,pin_rw=24", "DB4 header pin 31", "DB3 nothing",
           "E1 header pin 40 GPIO 21", "E2 header pin 16", "R/W header pin 18", "!4 RS")


def test_a_backpack():
    prints("wh1602a-i2c,addr=0x3f", "DB4 P4 of the pcf8574 at 0x3f", "SDA header pin 3 GPIO 2,",
           "SCL header pin 5 GPIO 3,", "Backlight switch P3 of the pcf8574 at 0x3f,", "!VO")
    prints("wh1602a-i2c,i2c0", "SDA SDA of its I2C bus,")


def test_a_mapped_bus():
    Pi(more='/ { lcd@0 { compatible = "toshiba,tlx-1013"; reg = <0 4>; }; };', loaded=False).says(
        "6 /RD the memory-mapped bus", "11 D0 the memory-mapped bus", "is not switched")


def test_the_first_pis():
    prints("wh1602a", "E header pin 40", "!lacks", model="Raspberry Pi Model B Plus Rev 1.2")
    prints("wh1602a,pin_rs=27", "RS header pin 13", "E NO HEADER PIN GPIO 21", "header lacks",
           "VSS header pin 25", model="Raspberry Pi Model B Rev 2")
    prints("wh1602a,pin_rs=27", "RS NO HEADER PIN", "E header pin 13 GPIO 21",
           model="Raspberry Pi Model B Rev 1")


def test_another_boards_pins_are_not_called_header_pins():
    prints("wh1602a", "E line 21 of gpio@0", "1 VSS ground", "!header", model="Other", gpio="a,b")


I2S = """
&gpio { i2s_pins: i2s { %s }; };
/ { soc { i2s@7e203000 { pinctrl-0 = <&i2s_pins>; status = "%s"; }; }; };
"""
BCM_PINS = "brcm,pins = <18 19 20 21>;"
RP1_PINS = 'pins = "gpio18", "gpio19", "gpio20", "gpio21";'


def test_an_i2s_hat_has_the_default_pins():
    for pins in (BCM_PINS, RP1_PINS):
        Pi("wh1602a", more=I2S % (pins, "okay")).finds(
            "i2s@7e203000 has", r"GPIO 19 \(DB6\), GPIO 20 \(RS\), GPIO 21 \(E\)\.",
            "pin_d6, pin_rs, pin_en")
    Pi("wh1602a", more=I2S % (BCM_PINS, "disabled")).is_sound()
    Pi("wh1602a,pin_d6=22,pin_rs=23,pin_en=24", more=I2S % (BCM_PINS, "okay")).is_sound()


def test_a_dimmed_backlight_has_a_pin_too():
    Pi("st7565,pwm_bl").is_sound("Backlight PWM header pin 12 GPIO 18 ")
    Pi("wh1602a,pin_d6=22,pin_rs=23,pin_en=24,pwm_bl", more=I2S % (BCM_PINS, "okay")).finds(
        r"has GPIO 18 \(Backlight PWM\)")
