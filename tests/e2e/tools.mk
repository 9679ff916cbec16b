# SPDX-License-Identifier: GPL-2.0-only
#
# The emulated Pi's tools, built in the working folder, with the guest's in the
# folder $(GUEST). pi.sh runs this.

here := $(TOP)/tests/e2e
headers := $(wildcard $(here)/*.h $(here)/host/*.h $(TOP)/tests/models/*.h \
	$(TOP)/tests/catalogue/*.h)
host_tools := decode compare render
guest_tools := $(patsubst $(here)/guest/%.c,$(GUEST)/%,$(wildcard $(here)/guest/*.c))
decoder := $(filter-out $(host_tools:%=$(here)/host/%.c),$(wildcard $(here)/host/*.c))
modules := $(TOP)/tests/catalogue/catalogue.c $(wildcard $(TOP)/tests/models/*.c)
CFLAGS := -O2 -Wall -Werror -D_FILE_OFFSET_BITS=64 -I$(here) -I$(TOP)/tests/models \
	-I$(TOP)/tests/catalogue

vpath %.c $(TOP)

all: $(host_tools) $(guest_tools) $(GUEST)/animation

decode: $(decoder:$(TOP)/%.c=%.o)
decode render: $(modules:$(TOP)/%.c=%.o)

$(host_tools): %: tests/e2e/host/%.o tests/e2e/picture.o
	$(CC) -o $@ $^

%.o: %.c $(headers)
	mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

$(GUEST)/%: $(here)/guest/%.c $(here)/picture.c $(headers)
	mkdir -p $(@D)
	$(CROSS_COMPILE)gcc $(CFLAGS) -static -s -o $@ $(filter %.c,$^)

# The manual's own example.
$(GUEST)/animation: $(TOP)/examples/animation.c
	mkdir -p $(@D)
	$(CROSS_COMPILE)gcc $(CFLAGS) -static -s -o $@ $<
