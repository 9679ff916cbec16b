/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Included ahead of each of the driver's files in the test build. It swaps the
 * kernel's clock, sleeps and register accessors for the simulator's, so that the
 * driver needs no test hooks.
 */
#ifndef SIM_SHIM_H
#define SIM_SHIM_H

/* Whatever declares or uses these names inline must be read before they change. */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/io.h>
#include <linux/ktime.h>
#include <linux/processor.h>
#include <linux/sched.h>
#include <linux/timex.h>

#include "hooks.h"

#undef get_cycles
#undef cond_resched
#undef readb
#undef readl
#undef writeb_relaxed
#undef writew_relaxed
#undef writel_relaxed
#undef mb

#define get_cycles		sim_cycles
#define ktime_get_raw_ns	sim_ns
#define cpu_relax		sim_spin
#define cond_resched		sim_yield
#define usleep_range		sim_usleep_range
#define msleep			sim_msleep
#define devm_ioremap		sim_ioremap
#define devm_ioremap_resource	sim_ioremap_resource
#define readb			sim_readb
#define readl			sim_readl
#define writeb_relaxed		sim_writeb
#define writew_relaxed		sim_writew
#define writel_relaxed		sim_writel
#define mb			sim_drain

#endif
