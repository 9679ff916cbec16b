# SPDX-License-Identifier: GPL-2.0-only
"""A remedy must be one that the person's overlay and module have."""

import re

from parlcd_check.overlay import Overlay
from pi import OVERLAYS, Pi


def test_they_name_only_the_overlays_own_parameters():
    parameters = {path.stem: set(Overlay(path.stem, path.read_bytes()).parameters)
                  for path in OVERLAYS.iterdir()}
    # Not those that are also plain words.
    names = {name for names in parameters.values() for name in names if "_" in name} | {"bgr"}
    for overlay in parameters:
        for fails in (False, True):
            pi = Pi(overlay)
            pi.on_send = lambda: fails and open("/nonexistent")
            assert set(re.findall(r"\w+", pi.check())) & names <= parameters[overlay], overlay


def test_an_offset_is_named_only_where_there_is_one():
    Pi("st7565").is_sound("is missing col_offset or row_offset")
    Pi("tm0255akfw").is_sound("is missing row_offset .* is missing sub_col_offset A")
    Pi("wg240128d").is_sound("is missing width or height", "!offset")


def test_the_contrast_is_the_live_file_or_the_potentiometer():
    Pi("st7565,contrast=20").is_sound(
        r"The contrast is 20, of 0 to 63.* echo 20 \| sudo tee /sys/class/graphics/fb1/contrast")
    Pi("wg240128d").is_sound("look alike turn the contrast potentiometer", "!tee")
    Pi("wh1602a").is_sound("turn the contrast potentiometer")
    Pi("tft8080").is_sound("!contrast")


def test_a_refused_property_is_named_as_in_config_txt():
    for line, property, parameter in (("wh1602a", "display-width-chars", "width"),
                                      ("tm0255akfw", "sub-display: parlcd,fps", "sub_fps")):
        pi = Pi(line)
        pi.driver.unbind(line)
        pi.log.append(f"parlcd {line}: {property} must be 1 to 40")
        pi.finds(f"Correct {parameter} in ")
