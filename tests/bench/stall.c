// SPDX-License-Identifier: GPL-2.0-only
/*
 * stall COMMAND...: run it, and print the most nanoseconds that a real-time task
 * on the same CPU had to wait meanwhile. Unless the kernel is preemptible, that
 * is the longest stretch in which kernel code did not yield.
 */
#define _GNU_SOURCE
#include <err.h>
#include <sched.h>
#include <stdio.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define NAP_US 20

static long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * 1000000000LL + time.tv_nsec;
}

int main(int argc, char **argv)
{
	struct sched_param priority = { .sched_priority = 1 };
	long long longest = 0;
	int status;
	pid_t child;

	if (argc < 2)
		errx(2, "usage: stall COMMAND...");
	if (sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &priority))
		err(1, "SCHED_FIFO");
	child = fork();
	if (child < 0)
		err(1, "fork");
	if (!child) {
		dup2(STDERR_FILENO, STDOUT_FILENO);
		execvp(argv[1], argv + 1);
		err(1, "%s", argv[1]);
	}
	while (!waitpid(child, &status, WNOHANG)) {
		long long start = now(), nap;

		usleep(NAP_US);
		nap = now() - start;
		if (nap > longest)
			longest = nap;
	}
	printf("%lld\n", longest);
	return status != 0;
}
