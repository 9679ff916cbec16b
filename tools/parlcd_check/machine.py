# SPDX-License-Identifier: GPL-2.0-only
"""All that parlcd-check asks of the running system and does to it, so that tests can stand in."""

import fcntl
import glob
import os
import select
import subprocess
import sys

# parlcd's own files, whether installed or in a checkout.
TOP = os.path.dirname(os.path.dirname(os.path.dirname(os.path.realpath(__file__))))


class Machine:
    def path(self, path: str) -> str:
        """Where a file of the system is to be found."""
        return path

    def is_root(self) -> bool:
        return os.geteuid() == 0

    def release(self) -> str:
        return os.uname().release

    def exists(self, path: str) -> bool:
        return os.path.exists(self.path(path))

    def glob(self, pattern: str) -> list[str]:
        start = len(self.path(""))
        return sorted(found[start:] for found in glob.glob(self.path(pattern)))

    def resolve(self, path: str) -> str:
        """The path with every symbolic link followed."""
        return os.path.realpath(self.path(path))[len(self.path("")):]

    def read_bytes(self, path: str) -> bytes:
        """A file's contents, or nothing if it cannot be read."""
        try:
            with open(self.path(path), "rb") as file:
                return file.read()
        except OSError:
            return b""

    def read(self, path: str) -> str:
        return self.read_bytes(path).decode(errors="replace").strip()

    def write(self, path: str, text: str) -> None:
        """Write a line to a file that exists, such as one in sysfs."""
        with open(os.open(self.path(path), os.O_WRONLY | os.O_TRUNC), "wb", 0) as file:
            file.write(text.encode() + b"\n")

    def send(self, device: str, data: bytes, offset: int = 0) -> None:
        """Write to a display's device, and wait until the module has it all."""
        with open(os.open(self.path(device), os.O_WRONLY | os.O_NOCTTY), "wb") as file:
            if offset:
                file.seek(offset)
            file.write(data)
            file.flush()
            if not file.isatty():
                os.fsync(file)

    def ioctl(self, device: str, request: int, argument: bytes | int) -> bytes:
        """Returns what the kernel has left in an argument of bytes."""
        descriptor = os.open(self.path(device), os.O_RDWR | os.O_NOCTTY)
        try:
            if isinstance(argument, bytes):
                return fcntl.ioctl(descriptor, request, argument)
            fcntl.ioctl(descriptor, request, argument)
            return b""
        finally:
            os.close(descriptor)

    def run(self, *command: str) -> tuple[bool, str]:
        """Whether the command succeeded, and all that it printed."""
        path = os.environ.get("PATH", os.defpath) + ":/usr/sbin:/sbin"
        try:
            result = subprocess.run(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                    stderr=subprocess.STDOUT,
                                    env=dict(os.environ, LC_ALL="C", PATH=path))
        except OSError as error:
            return False, f"{command[0]}: {error.strerror}"
        return result.returncode == 0, result.stdout.decode(errors="replace")

    def has_input(self, seconds: float) -> bool:
        """Wait that long for the person to press Enter."""
        sys.stdout.flush()
        return bool(select.select([sys.stdin], [], [], seconds)[0])

    def read_line(self) -> str:
        """The person's next line. The end of the input counts as Ctrl-C."""
        sys.stdout.flush()
        line = b""
        # A byte at a time, or has_input() would miss what lay in a buffer.
        while not line.endswith(b"\n"):
            byte = os.read(sys.stdin.fileno(), 1)
            if not byte:
                raise KeyboardInterrupt
            line += byte
        return line.decode(errors="replace").strip()
