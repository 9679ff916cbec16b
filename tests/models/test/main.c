// SPDX-License-Identifier: GPL-2.0-only
/* test-models [TRACES]: run every test, with the recorded traces in that folder. */

#include <stdio.h>

#include "test.h"

static bool failed;

void report(bool ok, const char *subject, const char *name)
{
	printf("%s - %s model: %s\n", ok ? "ok" : "not ok", subject, name);
	failed |= !ok;
}

int main(int argc, char **argv)
{
	if (argc > 2) {
		fprintf(stderr, "usage: %s [TRACES]\n", argv[0]);
		return 2;
	}
	test_limits();
	test_rules();
	test_behaviour();
	test_wiring();
	test_traces(argv[1]);
	return failed;
}
