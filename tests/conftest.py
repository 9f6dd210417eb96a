# Brings the plugins up to date once, before any test runs.
# SPDX-License-Identifier: GPL-2.0-or-later
import os
import subprocess

import pytest

pytest.register_assert_rewrite("support")

from support import ROOT  # noqa: E402
from support.running import SCRATCH  # noqa: E402

# Other protocols' dictionaries take a third of each start, and the tests start tshark a thousand times.
os.environ["WIRESHARK_DATA_DIR"] = str(SCRATCH / "no-dictionaries")


def pytest_sessionstart(session):
    is_worker = hasattr(session.config, "workerinput")
    if not is_worker and subprocess.run([ROOT / "tools/navshark", "--version"], stdout=subprocess.DEVNULL).returncode:
        pytest.exit("the plugins did not build or did not load", returncode=1)
