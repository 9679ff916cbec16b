// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's start-up list from a file, in the format of the panel-mipi-dbi driver.
 *
 * The driver may be loaded from an initramfs that lacks the file. So the display
 * starts without it, and starts again if the file turns up in the root file system.
 */

#include <linux/device.h>
#include <linux/firmware.h>
#include <linux/string.h>

#include <parlcd/display.h>

#include "firmware.h"

/* The wait doubles after each look, so the last is about two minutes after the first. */
#define PARLCD_LOOKS		8

/* A magic string, padded with zeros, and the format's version. */
static const char parlcd_firmware_header[] = "MIPI DBI\0\0\0\0\0\0\0\1";
#define PARLCD_HEADER_SIZE	(sizeof(parlcd_firmware_header) - 1)

struct parlcd_firmware {
	struct parlcd_display *display;
	const char *name;
	const struct firmware *file;
	struct delayed_work look;
	unsigned int looks;
};

static void parlcd_firmware_use(struct parlcd_firmware *firmware)
{
	struct parlcd_display *display = firmware->display;
	const struct firmware *file = firmware->file;
	struct parlcd_list list = {};
	const char *fault = NULL;

	if (file->size > PARLCD_HEADER_SIZE)
		list = (struct parlcd_list){ file->data + PARLCD_HEADER_SIZE,
					     file->size - PARLCD_HEADER_SIZE };

	if (!list.len || memcmp(file->data, parlcd_firmware_header, PARLCD_HEADER_SIZE))
		fault = "is not a list made by mipi-dbi-cmd";
	else if (!parlcd_list_valid(&list, display->panel.controller->list_operands))
		fault = "has a command with the wrong number of values";

	if (fault)
		dev_err(display->dev, "firmware %s %s; going on without it\n", firmware->name,
			fault);
	else
		parlcd_display_set(display, firmware, list);
}

static void parlcd_firmware_look(struct work_struct *work)
{
	struct parlcd_firmware *firmware = container_of(work, struct parlcd_firmware, look.work);
	struct device *dev = firmware->display->dev;

	if (!request_firmware_direct(&firmware->file, firmware->name, dev)) {
		if (firmware->looks)
			dev_info(dev, "found firmware %s\n", firmware->name);
		parlcd_firmware_use(firmware);
		return;
	}

	if (!firmware->looks)
		dev_warn(dev, "firmware %s is not in /lib/firmware; going on without it for now\n",
			 firmware->name);
	if (++firmware->looks < PARLCD_LOOKS)
		queue_delayed_work(system_freezable_wq, &firmware->look,
				   HZ << (firmware->looks - 1));
}

static void parlcd_firmware_release(void *data)
{
	struct parlcd_firmware *firmware = data;

	cancel_delayed_work_sync(&firmware->look);
	release_firmware(firmware->file);
}

/* Call this before the display's first start. @name must last until the device is unbound. */
int parlcd_firmware_load(struct parlcd_display *display, const char *name)
{
	struct parlcd_firmware *firmware;

	firmware = devm_kzalloc(display->dev, sizeof(*firmware), GFP_KERNEL);
	if (!firmware)
		return -ENOMEM;

	firmware->display = display;
	firmware->name = name;
	INIT_DELAYED_WORK(&firmware->look, parlcd_firmware_look);
	parlcd_firmware_look(&firmware->look.work);

	return devm_add_action_or_reset(display->dev, parlcd_firmware_release, firmware);
}
