# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_FB_PARLCD) += parlcd.o

parlcd-y := core.o modules.o node.o
parlcd-y += fb.o mode.o draw.o fsync.o sysfs.o debugfs.o
parlcd-y += display.o flush.o light.o graphic.o convert.o plan.o scroll.o shadow.o
parlcd-y += $(addprefix text/,cells.o cgram.o charset.o console.o font.o)
parlcd-y += $(addprefix text/,chrdev.o terminal.o utf8.o)
parlcd-y += $(addprefix controller/,hd44780.o hm17cm4096.o lc7981.o s6b0721.o t6963c.o)
parlcd-y += $(addprefix bus/,bcm2835.o bus.o clock.o gpio.o line.o mmio.o port.o)
