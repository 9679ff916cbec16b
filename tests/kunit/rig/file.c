// SPDX-License-Identifier: GPL-2.0-only
/* System calls for a test's thread, with its data passed through user memory. */

#include <linux/fdtable.h>
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/mm.h>
#include <linux/mman.h>
#include <linux/uaccess.h>

#include "rig.h"

static struct file *open_path(int flags, const char *format, va_list args)
{
	char path[96];

	vsnprintf(path, sizeof(path), format, args);
	return filp_open(path, flags | O_NOCTTY, 0);
}

int file_open(struct kunit *test, const char *format, ...)
{
	int fd = get_unused_fd_flags(O_CLOEXEC);
	struct file *file;
	va_list args;

	KUNIT_ASSERT_GE(test, fd, 0);
	va_start(args, format);
	file = open_path(O_RDWR, format, args);
	va_end(args);
	KUNIT_ASSERT_NOT_ERR_OR_NULL_MSG(test, file, "%s", format);
	fd_install(fd, file);

	return fd;
}

/* At once: a kernel thread's last fput() is otherwise left to a worker. */
void file_close(int *fd)
{
	if (*fd >= 0)
		__fput_sync(file_close_fd(*fd));
	*fd = -1;
}

/* The descriptor keeps the file alive. */
static struct file *file_of(int fd)
{
	struct file *file = fget(fd);

	fput(file);
	return file;
}

ssize_t file_write(struct rig *rig, int fd, const void *data, size_t len, loff_t offset)
{
	struct file *file = file_of(fd);

	if (copy_to_user(rig->scratch, data, len))
		return -EFAULT;

	return file->f_op->write(file, rig->scratch, len, &offset);
}

static ssize_t read_through(struct rig *rig, struct file *file, void *data, size_t len, loff_t at)
{
	ssize_t got;

	if (!file->f_op->read)
		return kernel_read(file, data, len, &at);

	got = file->f_op->read(file, rig->scratch, len, &at);
	return got > 0 && copy_from_user(data, rig->scratch, got) ? -EFAULT : got;
}

ssize_t file_read(struct rig *rig, int fd, void *data, size_t len, loff_t offset)
{
	return read_through(rig, file_of(fd), data, len, offset);
}

/* With no @size, @arg is passed as it is. */
long file_ioctl(struct rig *rig, int fd, unsigned int command, void *arg, size_t size)
{
	long ret;

	if (copy_to_user(rig->scratch, arg, size))
		return -EFAULT;

	ret = vfs_ioctl(file_of(fd), command,
			size ? (unsigned long)rig->scratch : (unsigned long)arg);
	return copy_from_user(arg, rig->scratch, size) ? -EFAULT : ret;
}

int file_sync(int fd)
{
	return vfs_fsync(file_of(fd), 0);
}

unsigned long file_map(int fd, size_t len, unsigned long offset)
{
	return vm_mmap(file_of(fd), 0, len, PROT_READ | PROT_WRITE, MAP_SHARED, offset);
}

/* Like echo -n: for sysfs and terminals, and usable from any thread. */
int file_put(const char *text, const char *format, ...)
{
	struct file *file;
	va_list args;
	ssize_t ret;

	va_start(args, format);
	file = open_path(O_WRONLY, format, args);
	va_end(args);
	if (IS_ERR(file))
		return PTR_ERR(file);

	ret = kernel_write(file, text, strlen(text), &file->f_pos);
	__fput_sync(file);

	return ret < 0 ? ret : 0;
}

/* The number that a file holds, or an error code. */
long file_number(struct rig *rig, const char *format, ...)
{
	char text[32] = "";
	struct file *file;
	long ret, number;
	va_list args;

	va_start(args, format);
	file = open_path(O_RDONLY, format, args);
	va_end(args);
	if (IS_ERR(file))
		return PTR_ERR(file);

	ret = read_through(rig, file, text, sizeof(text) - 1, 0);
	__fput_sync(file);

	return ret < 0 ? ret : kstrtol(text, 10, &number) ?: number;
}
