# Brings the plugins up to date once, before any test runs.
# SPDX-License-Identifier: GPL-2.0-or-later
import subprocess

import pytest

pytest.register_assert_rewrite("support")

from support import ROOT  # noqa: E402


def pytest_sessionstart(session):
    is_worker = hasattr(session.config, "workerinput")
    if not is_worker and subprocess.run([ROOT / "tools/navshark", "--version"], stdout=subprocess.DEVNULL).returncode:
        pytest.exit("the plugins did not build or did not load", returncode=1)
