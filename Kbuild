# SPDX-License-Identifier: GPL-2.0-only
# Builds the driver's folder from outside a kernel tree, as ./parlcd.ko.

parlcd-folder := drivers/video/fbdev/parlcd

override CONFIG_FB_PARLCD := m
include $(src)/$(parlcd-folder)/Makefile

parlcd-y := $(addprefix $(parlcd-folder)/,$(parlcd-y))
ccflags-y += -I$(src)/include
