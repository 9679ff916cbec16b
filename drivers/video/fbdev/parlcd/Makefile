# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_FB_PARLCD) += parlcd.o

parlcd-y := config.o core.o firmware.o modules.o node.o power.o try.o
parlcd-y += $(addprefix frontend/,backlight.o debugfs.o sysfs.o drm/offer.o)
parlcd-y += $(addprefix frontend/fbdev/,blank.o draw.o fbdev.o flip.o memory.o mode.o)
parlcd-$(CONFIG_FRAMEBUFFER_CONSOLE) += frontend/fbdev/console.o
parlcd-$(CONFIG_FB_PARLCD_FSYNC) += frontend/fbdev/fsync.o
parlcd-y += $(addprefix frontend/lcd/,attributes.o chrdev.o decode.o describe.o encoding.o escape.o)
parlcd-y += $(addprefix frontend/lcd/,grid.o terminal.o)
parlcd-y += $(addprefix display/,display.o flush.o light.o schedule.o turns.o)
parlcd-y += $(addprefix render/,cells.o cgram.o charset.o convert.o font.o graphic.o likeness.o)
parlcd-y += $(addprefix render/,pack.o recognise.o rom.o slots.o unicode.o unicode_tables.o)
parlcd-y += $(addprefix plan/,plan.o scroll.o shadow.o)
parlcd-y += $(addprefix controller/,dcs-chips.o dcs.o hd44780.o hm17cm4096.o ili932x.o ks0108.o)
parlcd-y += $(addprefix controller/,lc7981.o list.o s6b0721.o sed1335.o sed1520.o ssd1306.o)
parlcd-y += $(addprefix controller/,ssd1322.o ssd1963.o st7920.o t6963c.o)
parlcd-y += $(addprefix bus/,block.o bus.o clock.o gpio.o line.o mmio.o pace.o port.o registers.o)
parlcd-y += $(addprefix bus/,slice.o wiring.o)

obj-$(CONFIG_FB_PARLCD_DRM) += parlcd-drm.o
parlcd-drm-y := frontend/drm/card.o frontend/drm/output.o frontend/drm/plane.o

# For frontend/drm/compat.h: define $(1) if the DRM header $(2) has a line that matches $(3).
parlcd-drm-feature = $(shell grep -qs '$(3)' $(srctree)/include/drm/$(2) && echo -D$(1))
parlcd-drm-features := \
	$(call parlcd-drm-feature,PARLCD_HAVE_ATOMIC_COMMIT,drm_atomic.h,^struct drm_atomic_commit) \
	$(call parlcd-drm-feature,PARLCD_HAVE_DRIVER_DATE,drm_drv.h,char \*date;)
ccflags-y += $(parlcd-drm-features)

# For frontend/fbdev/memory.c.
ccflags-y += $(shell grep -qs vm_flags_set $(srctree)/include/linux/mm.h && echo -DPARLCD_HAVE_VM_FLAGS_SET)
