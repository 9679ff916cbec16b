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
