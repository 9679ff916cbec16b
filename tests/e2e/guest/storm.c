// SPDX-License-Identifier: GPL-2.0-only
/*
 *   storm SEED STEPS COMMAND DEVICE...
 *
 * Processes use one framebuffer at random, through any of its device nodes, and are
 * stopped and killed at random, until they have taken that many steps. Meanwhile the
 * shell runs COMMAND a few times, to unbind and bind the driver. At the end the
 * survivors draw once more through the mappings that they have, and are killed.
 *
 * The caller then compares the panel with the framebuffer. This program fails if a
 * process crashes, if a call fails that should not, or if a kind of step never worked.
 * The seed fixes each process's choices, but not how the processes interleave.
 */
#define _GNU_SOURCE
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "types.h"

#define WORKERS		5
#define MAPPINGS	3
#define REBINDS		3
#define STEPS_A_ROUND	12
#define STROKE		24
/* Longer than the driver takes to notice a store. */
#define REST_US		200000

static char **devices;
static int device_count, fd = -1;
static size_t room;
static sig_atomic_t ending;

static struct mapping {
	u8 *bytes;
	size_t size;
} mappings[MAPPINGS];

static size_t below(size_t limit)
{
	return random() % limit;
}

/* Returns whether the call worked. Only an unbind excuses a failure. */
static bool worked(long result, const char *call)
{
	if (result == -1 && errno != ENODEV && errno != ENOENT)
		err(1, "%s", call);
	return result != -1;
}

static struct mapping *any_mapping(void)
{
	struct mapping *mapping = &mappings[below(MAPPINGS)];

	return mapping->bytes ? mapping : NULL;
}

static void stroke(u8 *bytes)
{
	for (int i = 0; i < STROKE; i++)
		bytes[i] = random();
}

/* Shallow modes show only the start of the memory, so favour that. */
static size_t any_offset(size_t size)
{
	return below((size - STROKE) >> below(6));
}

static bool reopen(void)
{
	struct fb_fix_screeninfo fix;

	close(fd);
	fd = open(devices[below(device_count)], O_RDWR);
	if (!worked(fd, "open") || !worked(ioctl(fd, FBIOGET_FSCREENINFO, &fix), "fix"))
		return false;
	room = fix.smem_len;
	return true;
}

static bool map(int flags)
{
	struct mapping *mapping = &mappings[below(MAPPINGS)];
	u8 *bytes = reopen() ? mmap(NULL, room, PROT_READ | PROT_WRITE, flags, fd, 0) : NULL;

	if (!bytes || !worked((long)bytes, "mmap"))
		return false;
	if (mapping->bytes)
		munmap(mapping->bytes, mapping->size);
	*mapping = (struct mapping){ bytes, room };
	return true;
}

static bool map_shared(void)
{
	return map(MAP_SHARED | (below(2) ? MAP_POPULATE : 0));
}

static bool map_private(void)
{
	return map(MAP_PRIVATE | (below(2) ? MAP_POPULATE : 0));
}

static bool store(void)
{
	struct mapping *mapping = any_mapping();

	if (mapping)
		stroke(mapping->bytes + any_offset(mapping->size));
	return mapping;
}

static bool load(void)
{
	struct mapping *mapping = any_mapping();

	for (size_t i = 0; mapping && i < mapping->size; i += getpagesize())
		__atomic_load_n(mapping->bytes + i, __ATOMIC_RELAXED);
	return mapping;
}

/* The kernel takes hold of the page and stores to it, as for O_DIRECT. */
static bool store_from_kernel(void)
{
	struct mapping *mapping = any_mapping();
	u8 bytes[STROKE];
	int memory;

	if (!mapping)
		return false;
	stroke(bytes);
	memory = open("/proc/self/mem", O_WRONLY);
	if (pwrite(memory, bytes, STROKE, (size_t)mapping->bytes + any_offset(mapping->size)) < 0)
		err(1, "/proc/self/mem");
	return !close(memory);
}

static bool move(void)
{
	struct mapping *mapping = any_mapping();
	void *to;

	if (!mapping)
		return false;
	to = mmap(NULL, mapping->size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	/* A mapping with a close operation stays split, so move it a page at a time. */
	for (size_t i = 0, page = getpagesize(); i < mapping->size; i += page)
		worked((long)mremap(mapping->bytes + i, page, page, MREMAP_MAYMOVE | MREMAP_FIXED,
				    to + i), "mremap");
	mapping->bytes = to;
	return true;
}

static bool protect(void)
{
	struct mapping *mapping = any_mapping();

	return mapping && worked(mprotect(mapping->bytes, 1, PROT_READ), "mprotect") &&
	       worked(mprotect(mapping->bytes, 1, PROT_READ | PROT_WRITE), "mprotect");
}

static bool discard(void)
{
	struct mapping *mapping = any_mapping();

	return mapping && worked(madvise(mapping->bytes, mapping->size, MADV_DONTNEED), "madvise");
}

static bool lock(void)
{
	return worked(mlockall(MCL_CURRENT), "mlockall") && store() | !munlockall();
}

static bool branch(void)
{
	pid_t child = fork();
	int status;

	if (!child) {
		store();
		load();
		store();
		_exit(0);
	}
	store();
	if (waitpid(child, &status, 0) < 0 || status)
		errx(1, "a child failed");
	return true;
}

static bool write_some(void)
{
	u8 bytes[STROKE];

	stroke(bytes);
	return reopen() && worked(pwrite(fd, bytes, STROKE, any_offset(room)), "write");
}

static bool change_mode(void)
{
	static const unsigned int depths[] = { 1, 8, 16, 32 };
	struct fb_var_screeninfo var;

	if (!reopen() || !worked(ioctl(fd, FBIOGET_VSCREENINFO, &var), "mode"))
		return false;
	var.bits_per_pixel = depths[below(ARRAY_SIZE(depths))];
	var.yres_virtual = var.yres * (1 + !!below(4));
	return worked(ioctl(fd, FBIOPUT_VSCREENINFO, &var), "a new mode");
}

/* Another process may have taken the second buffer away. */
static bool flip(void)
{
	struct fb_var_screeninfo var;

	if (!reopen() || !worked(ioctl(fd, FBIOGET_VSCREENINFO, &var), "mode"))
		return false;
	var.yoffset = var.yres_virtual - var.yres - var.yoffset;
	return !ioctl(fd, FBIOPAN_DISPLAY, &var);
}

static bool wait_for_panel(void)
{
	return fd >= 0 && worked(below(2) ? fsync(fd) : ioctl(fd, FBIO_WAITFORVSYNC, 0), "waiting");
}

static bool (*const steps[])(void) = {
	map_shared, map_shared, map_private, store, store, store, load, store_from_kernel, move,
	protect, discard, lock, branch, write_some, change_mode, flip, wait_for_panel,
};

/* Shared by all the processes. */
static struct tally {
	unsigned int steps, worked[ARRAY_SIZE(steps)];
} *tally;

static void note_ending(int signal)
{
	__atomic_store_n(&ending, 1, __ATOMIC_RELAXED);
}

static void work(void)
{
	map_shared();
	while (!__atomic_load_n(&ending, __ATOMIC_RELAXED)) {
		size_t step = below(ARRAY_SIZE(steps));

		__atomic_fetch_add(&tally->worked[step], steps[step](), __ATOMIC_RELAXED);
		__atomic_fetch_add(&tally->steps, 1, __ATOMIC_RELAXED);
		usleep(below(4000));
	}

	/* Nothing follows these stores that could hide the loss of one. */
	usleep(REST_US);
	for (int i = 0; i < 4 * MAPPINGS; i++)
		store();
	raise(SIGKILL);
}

/* Each worker leads a process group, with its children. */
static pid_t start_worker(void)
{
	unsigned int seed = random();
	pid_t worker = fork();

	if (worker < 0)
		err(1, "fork");
	setpgid(worker, worker);
	if (!worker) {
		srandom(seed);
		work();
	}
	return worker;
}

/* Any end but SIGKILL, or a child's own exit, is a failure. */
static void reap(pid_t which, int flags)
{
	int status;

	while (waitpid(which, &status, flags) > 0)
		if (status && !(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL))
			errx(1, "a process ended with status %#x", status);
}

static void disturb(pid_t *worker)
{
	static const int signals[] = { SIGSTOP, SIGCONT, SIGCONT, SIGKILL };
	int signal = signals[below(ARRAY_SIZE(signals))];

	kill(-*worker, signal);
	if (signal == SIGKILL)
		*worker = start_worker();
}

int main(int argc, char **argv)
{
	unsigned int rounds, goal;
	pid_t workers[WORKERS];

	if (argc < 5)
		errx(2, "usage: storm SEED STEPS COMMAND DEVICE...");
	srandom(atoi(argv[1]));
	rounds = atoi(argv[2]) / STEPS_A_ROUND;
	devices = argv + 4;
	device_count = argc - 4;
	tally = mmap(NULL, sizeof(*tally), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1,
		     0);
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	signal(SIGTERM, note_ending);
	for (int i = 0; i < WORKERS; i++)
		workers[i] = start_worker();

	for (unsigned int round = 1, rebinds = 0; round <= rounds; round++) {
		goal = __atomic_load_n(&tally->steps, __ATOMIC_RELAXED) + STEPS_A_ROUND;
		while (__atomic_load_n(&tally->steps, __ATOMIC_RELAXED) < goal) {
			reap(-1, WNOHANG);
			usleep(2000);
		}
		/* The first worker is left alone, so that there is always progress. */
		disturb(&workers[1 + below(WORKERS - 1)]);
		if (rebinds < REBINDS && round == (rebinds + 1) * rounds / (REBINDS + 1)) {
			rebinds++;
			if (system(argv[3]))
				errx(1, "\"%s\" failed", argv[3]);
		}
	}

	for (int i = 0; i < WORKERS; i++) {
		kill(workers[i], SIGTERM);
		kill(-workers[i], SIGCONT);
	}
	reap(-1, 0);

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++)
		if (!tally->worked[i])
			errx(1, "step %zu never worked", i);
	printf("%u steps\n", tally->steps);
	return 0;
}
