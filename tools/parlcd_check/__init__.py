# SPDX-License-Identifier: GPL-2.0-only
"""The code of parlcd-check. command.py is the place to start reading."""
