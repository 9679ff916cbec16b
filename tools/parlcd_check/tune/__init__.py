# SPDX-License-Identifier: GPL-2.0-only
"""parlcd-check --tune: find the settings by asking what the person sees. Start at search.py."""
