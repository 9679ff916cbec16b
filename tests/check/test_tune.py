# SPDX-License-Identifier: GPL-2.0-only
"""parlcd-check --tune, answered by a person who sees only a model's panel."""

import os
import random
import re
import subprocess

from panel import Panel
from person import MOST_ANSWERS, RIGHT, Person
from parlcd_check.config import read_entries
from pi import CONFIG, Pi

CATALOGUE = subprocess.run([f"{os.environ['TOP']}/tests/catalogue/list.sh", "name", "overlay"],
                           check=True, text=True, stdout=subprocess.PIPE).stdout.splitlines()


def rows_of(pattern):
    return [line.split()[0] for line in CATALOGUE if re.search(pattern, line)]


def reboot(pi):
    """Another Pi, with the lines that this one's config.txt has now."""
    assert all(len(line) <= 98 for line in pi.read(CONFIG).splitlines())
    entry, = read_entries(pi, CONFIG)
    line = ",".join([entry.name, *(word.text for word in entry.words)])
    return Pi(line).configure(pi.read(CONFIG))


def tune(line, panel, most=MOST_ANSWERS, **habits):
    """It must end right, and stay right after a reboot. Returns the new line."""
    pi = Pi(f"{line},depth=16")
    person = Person(panel.attach(pi), **habits).sit_at(pi)
    try:
        pi.says("status 0$", arguments=["--tune"])
        assert person.answers <= most, f"{person.answers} answers"
        assert not panel.is_harmed
        after = reboot(pi)
        panel.attach(after)
        after.is_sound()
        assert person.verdict() == RIGHT, person.verdict()
    except Exception as error:
        said = "".join(f"{words.splitlines()[0][:70]} -> {answer}\n"
                       for words, answer in person.dialogue if answer is not None)
        raise AssertionError(f"{line}, {panel.name}:\n{said}{pi.read(CONFIG)}") from error
    return " ".join(pi.read(CONFIG).replace(",depth=16", "").split())


def test_every_named_st7565_module_from_the_plain_overlay():
    names = rows_of("st7565,module=")
    assert len(names) >= 12
    for name in names:
        for late in (False, True):
            tune("st7565", Panel(name), late=late)


def test_random_st7565_wirings():
    for seed in range(24):
        pick = random.Random(seed).choice
        width, height = pick([(128, 64), (128, 64), (132, 64), (128, 32), (132, 32), (128, 48)])
        tune("st7565", Panel("st7565", width=width, height=height, mirrored=pick([0, 1]),
                             upside_down=pick([0, 1]), column_offset=pick(range(133 - width)),
                             start_line=pick([0, 32, pick(range(64))]), bias=pick([7, 9]),
                             drive_mv=pick(range(5000, 11000))), late=pick([False, True]))


def test_a_turned_picture_is_measured_as_the_person_holds_it():
    for degrees in (90, 180, 270):
        for name in ("lm6059", "jlx12864"):
            tune(f"st7565,rotate={degrees}", Panel(name), held=degrees)


def test_a_narrow_panel_and_a_wrong_size():
    assert "width=96" in tune("st7565", Panel("st7565", width=96, column_offset=18), most=20)
    assert "height=32" in tune("st7565,height=48", Panel("nhd-c12832"))


def test_a_right_module_needs_one_answer_and_no_change():
    assert tune("st7565", Panel("st7565"), most=1) == "dtoverlay=st7565"


def test_the_voltage_rises_from_the_low_end_and_stops_short_of_the_chips_limit():
    pi = Pi("st7565,depth=16")
    panel = Panel("st7565", drive_mv=20000).attach(pi)
    Person(panel).sit_at(pi)
    pi.says("the fault is in the wiring.* --meter", "status 1$", arguments=["--tune"])
    volts = [float(step) for step in re.findall(r"about (\S+) V", pi.out.getvalue())]
    assert volts[0] <= 4 and 11500 < panel.most_millivolts <= 12000 and not panel.is_harmed
    assert all(after < 1.06 * before for before, after in zip(volts, volts[1:]))
    assert not pi.driver.tried["st7565"]


def test_every_tft_from_the_plain_overlay():
    names = rows_of(" tft8080,chip=")
    assert len(names) >= 15
    for seed, name in enumerate(names):
        pick = random.Random(seed).choice
        wiring = {flag: pick([0, 1]) for flag in ("mirrored", "upside_down", "bgr", "inverted")}
        tune("tft8080", Panel(name, **wiring), dots="rgb565", late=seed % 3 == 0)


def test_a_small_tft_of_a_given_size():
    line = tune("tft8080,chip=st7789v,width=135,height=240", dots="rgb565", panel=Panel(
        "st7789v", width=135, height=240, column_offset=52, row_offset=40))
    assert "row_offset=40" in line


def test_long_wires_get_the_fastest_bus_that_works():
    assert tune("tft8080", Panel("ili9341", least_strobe=150), dots="rgb565") == \
        "dtoverlay=tft8080,strobe_ns=200"
    assert "strobe_ns=500" in tune("st7565", Panel("lm6063", least_strobe=400))
    assert tune("wh1602a", Panel("wh1602a", least_strobe=1000), dots="cells") == \
        "dtoverlay=wh1602a,strobe_ns=2000,data_ns=248000,cmd_ns=224000"


def test_noise_that_no_bus_cures_is_put_down_to_a_wire():
    pi = Pi("st7565,depth=16")
    Person(Panel("st7565", least_strobe=10**6).attach(pi)).sit_at(pi)
    pi.says("a wire is open.* --meter", "status 1$", arguments=["--tune"])
    assert not pi.driver.tried["st7565"]


def test_a_character_modules_rom_size_and_split_row():
    # The numbers are those of enum model_rom.
    for wiring, words in ((dict(rom=1, width=20, height=4), "width=20,height=4,rom=a00"),
                          (dict(rom=2, height=1, split_row=1), "height=1,split,rom=a02"),
                          (dict(rom=5, height=1), "height=1,rom=ascii"),
                          (dict(rom=0, width=8), "width=8")):
        line = tune("wh1602a", Panel("wh1602a", **wiring), dots="cells")
        assert line == f"dtoverlay=wh1602a,{words}", line


def answered(pi, *answers):
    pi.answers, pi.has_input = list(answers), lambda seconds: False
    return pi


def test_where_only_a_potentiometer_or_a_wire_can_help():
    answered(Pi("wg240128d,pin_vee=17"), "1", "n").says(
        "only its potentiometer does.* from its 5 V end.* no further", "Check .* negative supply",
        "status 1$", arguments=["--tune"])
    answered(Pi("wh1602a"), "4", "", "6", "3").says(
        "only its potentiometer does", "right already", "status 0$", arguments=["--tune"])


def tm0255akfw(line, panel, **habits):
    """The display that has no model is taken to be right."""
    pi = Pi(f"{line},depth=16,sub_depth=16")
    person = Person(panel.attach(pi), "mono" if panel.is_sub else "rgb444", **habits).sit_at(pi)
    read_line, boosts = pi.read_line, set()

    def read():
        shown = pi.out.getvalue()
        if ("Look at the sub" in shown) != panel.is_sub and shown.endswith("[1 to 8]\n"):
            return "8"
        return read_line()

    def start(fb):
        if not fb.sub and fb.values["parlcd,boost"] == 5:
            boosts.add(any("DESTROY" in words and said == "y" for words, said in person.dialogue))

    pi.read_line, pi.driver.on_start = read, start
    text = pi.check("--tune")
    assert person.answers <= MOST_ANSWERS and not panel.is_harmed, text
    return text, pi.read(CONFIG), boosts


def test_the_tm0255akfw_starts_at_4x():
    for line in ("tm0255akfw", "tm0255akfw,boost=4,contrast=125"):
        panel = Panel("tm0255akfw", reference_mv=3300, drive_mv=11000, row_offset=2)
        text, config, boosts = tm0255akfw(line, panel)
        assert "DESTROY" not in text and "boost=4" in config and not boosts, text
        assert "row_offset=2" in config and 35 <= panel.shade() <= 65


def test_5x_only_after_a_warning_and_a_yes():
    line = "tm0255akfw,boost=4,contrast=125"
    text, config, boosts = tm0255akfw(line, Panel("tm0255akfw", reference_mv=2970))
    assert "limit is unknown" in text and "boost=4" in config and not boosts
    panel = Panel("tm0255akfw", reference_mv=2970)
    text, config, boosts = tm0255akfw(line, panel, takes_risks=True)
    assert "boost=5" in config and boosts == {True} and 35 <= panel.shade() <= 65


def test_5x_never_passes_the_panels_16_volts():
    panel = Panel("tm0255akfw", reference_mv=3300, drive_mv=25000)
    tm0255akfw("tm0255akfw,boost=4", panel, takes_risks=True)
    assert 15500 < panel.most_millivolts < 16000


def test_the_tm0255akfws_sub_display():
    panel = Panel("tm0255akfw", 1, column_offset=18, mirrored=1, drive_mv=7000)
    config = tm0255akfw("tm0255akfw,boost=4", panel)[1]
    assert "sub_col_offset=18" in config and "sub_mirror_x" in config and "sub_ratio" in config


def state(pi):
    fb = pi.driver.bound["st7565"][0]
    return (pi.driver.tried["st7565"], pi.read(CONFIG), pi.glob("/boot/firmware/config*"),
            dict(pi.consoles), pi.read("/sys/class/tty/tty0/active"), fb.buffers, fb.yoffset,
            bytes(fb.memory), [pi.read(f"{fb.folder}/{name}") for name in ("contrast", "dither")])


def test_interrupted_at_any_question_it_leaves_all_as_it_was():
    for hdmi in (False, True):
        for stop in range(1, 99):
            pi = Pi("st7565,depth=16", hdmi=hdmi)
            pi.driver.try_line("st7565", "parlcd,fps=5")
            fb = pi.driver.bound["st7565"][0]
            fb.buffers, fb.yoffset, fb.memory[-4:] = 2, 64, b"mine"
            pi.put(f"{fb.folder}/contrast", "20").put(f"{fb.folder}/dither", "1")
            pi.consoles[1] = fb.number
            before = state(pi)
            person = Person(Panel("lm6059").attach(pi)).sit_at(pi)
            pi.on_prompt = lambda: person.answers + 1 == stop and os.kill(os.getpid(), 15)
            if pi.check("--tune").endswith("status 0"):
                break
            assert state(pi) == before, stop
        assert stop > 10


def test_the_console_is_kept_off_the_panel_meanwhile():
    for hdmi in (False, True):
        pi = Pi("st7565", hdmi=hdmi)
        pi.consoles[1] = int(hdmi)
        seen = []
        pi.on_prompt = lambda: seen.append((pi.consoles[1], pi.read("/sys/class/tty/tty0/active")))
        answered(pi, "8").says("status 0", arguments=["--tune"])
        assert seen == [(0, "tty1" if hdmi else "tty13")]


def test_it_will_not_take_the_screen_from_its_own_questions():
    pi = Pi("st7565", hdmi=False).put("/proc/self/stat", "9 (a) b) S 8 9 9 34816 9")
    pi.put("/proc/8/stat", "8 (sudo) S 0 8 8 1025 8").says("over SSH", "status 2",
                                                           arguments=["--tune"])


def test_a_no_or_a_full_partition_leaves_config_txt_alone():
    pi = answered(Pi("st7565"), "what?", "5", "8", "maybe", "n")
    pi.says("be: dtoverlay=st7565,invert ", "until the next boot", "status 0", arguments=["--tune"])
    os.mkdir(pi.path(f"{CONFIG}.before-parlcd.parlcd-new"))
    answered(pi, "8", "y").says("could not be written", "status 1", arguments=["--tune"])
    assert pi.read(CONFIG) == "dtoverlay=st7565"
