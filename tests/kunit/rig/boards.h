/* SPDX-License-Identifier: GPL-2.0-only */
/* The Raspberry Pis, as parts of a struct rig_setup. */
#ifndef RIG_BOARDS_H
#define RIG_BOARDS_H

/*
 * Up to the Pi 4, a store takes what hzeller/rpi-gpio-dma-demo saw on an oscilloscope.
 * The Pi 4's and 5's other costs are those that WiringPi's benchmark expects, and the
 * wake-up is the bound that the RP1's link advertises for leaving its L1 state.
 */
#define ON_PI4	.bus = RIG_BCM2835, .timer_khz = 54000, .costs = { 3800, 38, 108 }
#define ON_PI5	.bus = RIG_RP1, .timer_khz = 54000, .costs = { 25000, 323, 1110, 2000 }

/* What a load costs on these two is a guess. */
#define ON_PI3	.bus = RIG_BCM2835, .timer_khz = 19200, .costs = { 7600, 60, 90 }
#define ON_ZERO	.bus = RIG_BCM2835, .timer_khz = 1000, .costs = { 22000, 90, 150 }

#endif
