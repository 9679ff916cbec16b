# SPDX-License-Identifier: GPL-2.0-only
"""parlcd-check --meter, followed as a person with a meter would."""

from pi import Pi


def follow(pi, presses=99):
    """Each prompt, with the GPIOs that were high then."""
    seen = []
    pi.answers = [""] * presses
    pi.on_prompt = lambda: seen.append((
        " ".join(pi.out.getvalue().splitlines()[-1].split()[:-1]),
        {pin for pin, level in pi.levels.items() if level == "high"}))
    pi.check("--meter")
    assert pi.driver.bound and not pi.glob("/sys/class/gpio/gpio5*")
    return seen


def test_each_line_moves_alone_but_for_the_read_line():
    assert follow(Pi("wh1602a,pin_rw=24")) == [("Every line should be low.", set())] + [
        (f"{name} alone has gone high.", {pin}) for name, pin in
        dict(DB4=6, DB5=13, DB6=19, DB7=26, RS=20, E=21).items()]


def test_active_low_lines_rest_high():
    seen = follow(Pi("st7565"))
    assert seen[0] == ("Every line should be low, except /WR /CS /RESET.", {21, 22, 27})
    assert ("/CS alone has gone low.", {21, 27}) in seen


def test_an_unswitched_negative_supply_is_disconnected_first():
    assert "disconnect the negative supply" in follow(Pi("wg240128d"))[0][0]


def test_ctrl_c_rests_the_lines_and_gives_the_module_back():
    pi = Pi("wh1602a")
    assert follow(pi, presses=2)[-1] == ("DB5 alone has gone high.", {13})
    assert "high" not in pi.levels.values()


def test_something_else_has_a_pin():
    pi = Pi("wh1602a", more='/ { led { compatible = "led"; gpios = <&gpio 20 0>; }; };')
    pi.says("Something else has the pin of RS", "status 1", arguments=["--meter"])
    assert pi.driver.bound


def test_the_relay_and_the_backlight_move_too():
    pi = Pi("wg240128d,pin_vee=17,pin_bl=18,bl_low")
    seen = follow(pi)
    rest = {22, 27, 18}
    # With the relay closed and the chip stopped, the supply would put DC across the panel.
    assert "disconnect the negative supply" in seen[0][0]
    assert seen[-2:] == [("VEE switch alone has gone high.", rest | {17}),
                         ("Backlight switch alone has gone low.", rest - {18})]
    assert pi.levels[17] == "low" and {17, 18} <= pi.claimed()


def test_two_displays_may_share_a_backlight_pin():
    assert [pins for _, pins in follow(Pi("tm0255akfw,pin_bl=18,sub_pin_bl=25"))[-2:]] == [
        {21, 22, 23, 27, 18}, {21, 22, 23, 27, 25}]
    shared = """/ { lamp: lamp { compatible = "gpio-backlight"; gpios = <&gpio 18 0>; };
        tm0255akfw { backlight = <&lamp>; sub-display { backlight = <&lamp>; }; }; };"""
    assert sum(18 in pins for _, pins in follow(Pi("tm0255akfw", more=shared))) == 1


def test_a_dimmed_backlight_is_left_to_its_pwm():
    assert not any("Backlight" in prompt for prompt, _ in follow(Pi("st7565,pwm_bl")))
