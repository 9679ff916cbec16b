# SPDX-License-Identifier: GPL-2.0-only
#
# The emulated Pi's tools, built in the working folder. pi.sh runs this.

here := $(TOP)/tests/e2e
headers := $(wildcard $(here)/*.h $(here)/host/*.h $(TOP)/tests/models/*.h)
models := $(filter-out %/main.c %/test.c,$(wildcard $(TOP)/tests/models/*.c))
host_tools := decode compare render
guest_tools := $(patsubst $(here)/guest/%.c,bin/%,$(wildcard $(here)/guest/*.c))
CFLAGS := -O2 -Wall -Werror -I$(here) -I$(TOP)/tests/models

all: $(host_tools) $(guest_tools)

decode: $(here)/host/display.c $(models)

$(host_tools): %: $(here)/host/%.c $(here)/picture.c $(headers)
	$(CC) $(CFLAGS) -o $@ $(filter %.c,$^)

bin/%: $(here)/guest/%.c $(here)/picture.c $(headers)
	mkdir -p bin
	$(CROSS_COMPILE)gcc $(CFLAGS) -static -s -o $@ $(filter %.c,$^)
