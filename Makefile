# SPDX-License-Identifier: GPL-2.0-only
#
# The commands people type. The kernel's build system reads Kbuild instead.

KVER ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVER)/build
DTC ?= dtc

kernel := $(or $(O),$(KBUILD_OUTPUT),$(KDIR))
# Unless one is named, "make install" builds for every kernel that has headers.
named_kernel := $(if $(filter-out file,$(origin KDIR) $(origin KVER)),$(kernel))
overlays := $(patsubst %-overlay.dts,%.dtbo,$(wildcard dts/*-overlay.dts))

.PHONY: modules dtbs install uninstall deb demo test test-boards test-programs lint bench clean help

modules: ## build the modules (the default; takes KDIR, ARCH, CROSS_COMPILE...)
	@packaging/check-kernel.sh "$(kernel)" "$(KVER)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

dtbs: $(overlays) ## build the overlays, dts/*.dtbo

# Backlights and supplies have a unit address but no reg: see dts/backlight.dtsi.
dts/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	@command -v $(DTC) >/dev/null || { echo "error: install device-tree-compiler" >&2; exit 1; }
	@rm -f $@
	$(DTC) -@ -Wno-unit_address_vs_reg -I dts -O dtb -o $@ $<

install: ## install the driver, the overlays and parlcd-check (as root; takes KDIR, DESTDIR)
	@packaging/install.sh install "$(named_kernel)"

uninstall: ## undo that (takes DESTDIR)
	@packaging/install.sh uninstall

deb: ## build the same as a Debian package, in out/
	@packaging/install.sh deb

demo: ## draw on an emulated Pi and leave PNGs in out/ (takes MODULE, IMAGE)
	@tests/e2e/demo.sh

test: ## run lint and every test (SUITE=e2e runs one suite)
	@tests/run.sh $(SUITE)

test-boards: ## run the tests on the other Pis and kernels (slow)
	@tests/run.sh boards

test-programs: ## run Debian's programs, the recipes and the examples (takes BOOT)
	@tests/run.sh programs

lint: ## run the static checks alone
	@tests/run.sh lint

bench: ## measure traffic and time against the kernel's own drivers
	@tests/bench/run.sh

# Not kbuild's clean, which needs the headers.
clean: ## remove what was built in this folder
	rm -rf out $(overlays) parlcd*.ko parlcd*.mod parlcd*.mod.c Module.symvers modules.order
	find . -name .git -prune -o \( -name '*.o' -o -name '.*.cmd' -o -name '.*.d' \) -exec rm {} +

help: ## show this list
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  %-14s %s\n", $$1, $$2 }' Makefile
