# A small copy of the checkout, with a stand-in plugin that builds in a moment, and users to run its scripts as.
# SPDX-License-Identifier: GPL-2.0-or-later
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from support import ROOT, pcap, udp
from support.running import SCRATCH

NOBODY = 65534
IS_ROOT = os.geteuid() == 0
needs_root = pytest.mark.skipif(not IS_ROOT, reason="needs root")

# tshark accepts this filter only if the plugin is loaded.
WITH_PLUGIN = ("-Y", "udp or stand_in", "-T", "fields", "-e", "udp.dstport")
PLUGIN = """
#include <epan/packet.h>
#include <ws_version.h>
#define EXPORT __attribute__((visibility("default")))
EXPORT const char plugin_version[] = NAVSHARK_VERSION;
EXPORT const int plugin_want_major = WIRESHARK_VERSION_MAJOR;
EXPORT const int plugin_want_minor = WIRESHARK_VERSION_MINOR;
static void add(void) { proto_register_protocol("Stand-in", "Stand-in", "stand_in"); }
EXPORT void plugin_register(void) { static const proto_plugin plugin = { add, NULL }; proto_register_plugin(&plugin); }
EXPORT unsigned plugin_describe(void) { return 1; }
"""
PROFILE_RULE = "install(DIRECTORY navshark DESTINATION ${NAVSHARK_PROFILE_INSTALL_DIR})\n"


def write(path, text, mode=0o644):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    path.chmod(mode)


class Checkout:
    """Its scripts run as the user of the tests or, if `ordinary`, as one who is not root."""

    def __init__(self, ordinary):
        # The space in the name tests every script's quoting.
        self.folder = Path(tempfile.mkdtemp(prefix="a user ", dir=SCRATCH))
        self.root, self.home, self.capture = (self.folder / name for name in ("checkout", "home", "one.pcap"))
        self.becomes_nobody = ordinary and IS_ROOT
        for name in ("cmake", "tools/lib"):
            shutil.copytree(ROOT / name, self.root / name)
        for name in ("CMakeLists.txt", "COPYING", "tools/navshark", "tools/install"):
            shutil.copy(ROOT / name, self.root / name)
        write(self.root / "plugins/navshark.c", PLUGIN)
        write(self.root / "epan-ext/framing/framer.c", "int framer;\n")
        write(self.root / "tools/profile/navshark/preferences", "# As shipped\n")
        write(self.root / "tools/profile/CMakeLists.txt", PROFILE_RULE)
        self.capture.write_bytes(pcap(udp(b"payload", 40000)))
        self.home.mkdir()
        subprocess.run(["chmod", "-R", "a+rX", self.folder], check=True)
        self.give_home_to_user()

    def give_home_to_user(self):
        if self.becomes_nobody:
            subprocess.run(["chown", "-R", f"{NOBODY}:{NOBODY}", self.home], check=True)

    def mock(self, **scripts):
        """A PATH on which these shell scripts stand in for the programs of their names."""
        folder = Path(tempfile.mkdtemp(dir=self.folder))
        folder.chmod(0o755)
        for name, script in scripts.items():
            write(folder / name.replace("_", "-"), f"#!/bin/sh\n{script}\n", 0o755)
        return f"{folder}:/usr/bin:/bin"

    def start(self, *command, **variables):
        prefix = ["setpriv", f"--reuid={NOBODY}", f"--regid={NOBODY}", "--clear-groups"] if self.becomes_nobody else []
        variables = {"PATH": "/usr/bin:/bin", "HOME": self.home, "WIRESHARK_EXTCAP_DIR": "/nonexistent", **variables}
        return subprocess.Popen([*prefix, *command], env=variables, cwd=self.home, text=True,
                                stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE)

    def run(self, *command, **variables):
        process = self.start(*command, **variables)
        output, errors = process.communicate(timeout=300)
        return subprocess.CompletedProcess(command, process.returncode, output, errors)

    def navshark(self, *arguments, **variables):
        return self.run(self.root / "tools/navshark", *arguments, **variables)
