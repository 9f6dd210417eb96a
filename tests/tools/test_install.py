# The .deb and the personal installation.
# SPDX-License-Identifier: GPL-2.0-or-later
import re
import subprocess

import pytest
from support import BUILD, tshark
from tools.checkout import WITH_PLUGIN, Checkout, needs_root


def output_of(*command):
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_personal_installation_serves_stock_tshark_until_it_is_removed():
    user = Checkout(ordinary=True)
    install, decode = user.root / "tools/install", ("tshark", "-r", user.capture, *WITH_PLUGIN)
    preferences = user.home / ".config/wireshark/profiles/navshark/preferences"

    done = user.run(install)
    assert done.returncode == 0, done.stderr
    assert user.run(*decode, "-C", "navshark").stdout == "40000\n"
    assert str(user.home / ".local/lib") not in user.navshark("-G", "plugins").stdout

    preferences.write_text("# Changed\n")
    assert user.run(install).returncode == 0
    assert user.run(install, "--uninstall").returncode == 0
    assert "stand_in" in user.run(*decode).stderr
    assert [path for path in (user.home / ".local").rglob("*") if path.is_file()] == []
    assert preferences.read_text() == "# Changed\n"
    assert "nothing is installed" in user.run(install, "--uninstall").stderr


@needs_root
def test_personal_installation_is_refused_to_root():
    root = Checkout(ordinary=False)
    done = root.run(root.root / "tools/install")
    assert done.returncode == 1 and ".deb" in done.stderr
    assert not (root.home / ".local").exists()


def test_package_holds_all_that_was_built_and_is_tied_to_this_wireshark():
    if "NAVSHARK_SANITIZE:BOOL=ON" in (BUILD / "CMakeCache.txt").read_text():
        pytest.skip("a sanitizer build is not packaged")
    report = output_of("flock", BUILD, "cmake", "--build", BUILD, "--target", "package")
    package = re.search(r"package: (.*\.deb) generated", report)[1]
    series = re.search(r"\d+\.\d+", tshark(None, "--version"))[0]
    assert output_of("dpkg-deb", "--field", package, "Version").endswith(f"+wireshark{series}\n")
    assert f"tshark (>= {series}), tshark (<< {series}.999)" in output_of("dpkg-deb", "--field", package, "Depends")

    entries = [line.split() for line in output_of("dpkg-deb", "--contents", package).splitlines()]
    assert {entry[1] for entry in entries} == {"root/root"}
    assert {entry[0] for entry in entries} <= {"drwxr-xr-x", "-rwxr-xr-x", "-rw-r--r--"}
    paths = {entry[5].removeprefix(".") for entry in entries}
    folder = re.search(r"Global Plugins:\s*(.*)", tshark(None, "-G", "folders"))[1].removesuffix(f"/{series}")
    if not folder.startswith("/usr"):
        pytest.skip("an installed navshark hides Wireshark's own plugin folder")
    plugins = {f"{folder}/{series}/{path.parent.name}/{path.name}" for path in BUILD.glob("home/**/*.so")}
    assert f"{folder}/{series}/epan/navshark.so" in plugins and plugins <= paths
    for program in (path.removeprefix("/usr/bin/") for path in paths if re.fullmatch("/usr/bin/.+", path)):
        assert f"/usr/share/man/man1/{program}.1.gz" in paths
