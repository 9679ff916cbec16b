# SPDX-License-Identifier: GPL-2.0-only
"""main.py [PATTERN]: run each function test_NAME of the files test_*.py, and print its result."""

import importlib
import pathlib
import re
import sys
import traceback

failed = False
for path in sorted(pathlib.Path(__file__).parent.glob("test_*.py")):
    for name, test in list(vars(importlib.import_module(path.stem)).items()):
        title = f"{path.stem[5:]}: {name[5:].replace('_', ' ')}"
        if not name.startswith("test_") or not re.search("".join(sys.argv[1:]), title):
            continue
        try:
            test()
            print(f"ok - {title}", flush=True)
        except Exception:
            print("\n".join(f"# {line}" for line in traceback.format_exc().splitlines()[-90:]))
            print(f"not ok - {title}", flush=True)
            failed = True
sys.exit(failed)
