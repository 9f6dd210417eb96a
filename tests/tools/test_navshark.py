# tools/navshark, as root and as an ordinary user.
# SPDX-License-Identifier: GPL-2.0-or-later
import os
import shutil

import pytest
from tools.checkout import NOBODY, PLUGIN, WITH_PLUGIN, Checkout, needs_root, write

NO_NAMESPACES = {"unshare": "exit 1"}


def assert_decodes(done):
    assert (done.returncode, done.stdout) == (0, "40000\n"), done.stderr


def built(checkout):
    assert_decodes(checkout.navshark("-r", checkout.capture, *WITH_PLUGIN))
    return checkout


@pytest.fixture(scope="module")
def user():
    checkout = Checkout(ordinary=True)
    checkout.root.chmod(0o555)
    yield built(checkout)
    checkout.root.chmod(0o755)


@pytest.fixture(scope="module")
def root():
    return built(Checkout(ordinary=False))


def test_user_who_cannot_write_to_the_checkout_builds_in_their_cache(user):
    assert not (user.root / "build").exists()
    assert len(list(user.home.glob(".cache/navshark/build-*/home/**/navshark.so"))) == 1


def test_current_build_runs_nothing_but_tshark(user):
    path = user.mock(cmake="exit 1", dpkg_query="echo asked >&2")
    done = user.navshark("-r", "a b.pcap", PATH=path, NAVSHARK_WRAPPER="printf %s|")
    assert (done.returncode, done.stdout, done.stderr) == (0, "tshark|-r|a b.pcap|", "")


def test_exit_status_is_tsharks(user):
    arguments = ("-r", user.capture, "-Y", "no_such_field")
    assert user.navshark(*arguments).returncode == user.run("tshark", *arguments).returncode != 0


def test_users_preferences_and_plugins_still_apply(user):
    write(user.home / ".config/wireshark/preferences", 'gui.column.format: "Port", "%uD"\n')
    write(user.home / ".local/lib/wireshark/plugins/own.lua", 'own = Proto("own", "Own")\n')
    user.give_home_to_user()
    assert_decodes(user.navshark("-r", user.capture, "-Y", "udp or stand_in or own"))
    (user.home / ".local/lib/wireshark/plugins/own.lua").unlink()
    assert "own" in user.navshark("-r", user.capture, "-Y", "own").stderr


def test_gui_gets_the_profile_and_keeps_the_users_changes(user):
    path = user.mock(wireshark='echo "$@"; cat "$XDG_CONFIG_HOME/wireshark/profiles/navshark/preferences"')
    assert user.navshark("--gui", "a.pcap", PATH=path).stdout == "-C navshark a.pcap\n# As shipped\n"
    (user.home / ".config/wireshark/profiles/navshark/preferences").write_text("# Changed\n")
    assert user.navshark("--gui", PATH=path).stdout == "-C navshark\n# Changed\n"


def test_user_without_sudo_is_told_what_to_install(user):
    path = user.mock(dpkg_query="true", sudo="exit 1", cmake="exit 127", apt_get="echo installing >&2")
    done = user.navshark("-v", PATH=path, NAVSHARK_BUILD_DIR="elsewhere")
    assert (done.returncode, done.stdout) == (1, "")
    assert "As root, run: apt-get install gcc" in done.stderr and "installing" not in done.stderr


def test_simultaneous_first_runs_share_one_build():
    checkout = Checkout(ordinary=True)
    line = (checkout.root / "tools/navshark", "-r", checkout.capture, *WITH_PLUGIN)
    results = [process.communicate() for process in [checkout.start(*line, NAVSHARK_BUILD_DIR="b") for _ in range(3)]]
    assert [output for output, _ in results] == ["40000\n"] * 3
    assert sum("building" in errors for _, errors in results) == 1
    assert (checkout.home / "b/CMakeCache.txt").exists()


def test_changes_are_built_and_faults_explained():
    checkout = built(Checkout(ordinary=False))
    source, arguments = checkout.root / "plugins/navshark.c", ("-r", checkout.capture, *WITH_PLUGIN)

    source.write_text(PLUGIN.replace("WIRESHARK_VERSION_MINOR", "99"))
    for _ in range(2):
        done = checkout.navshark(*arguments)
        assert (done.returncode, done.stdout) == (1, "")
        assert "did not load" in done.stderr and ".99" in done.stderr

    source.write_text(PLUGIN)
    write(checkout.root / "plugins/new/new.c", "#error a new file\n")
    done = checkout.navshark(*arguments)
    assert (done.returncode, done.stdout) == (1, "")
    assert "a new file" in done.stderr

    shutil.rmtree(checkout.root / "plugins/new")
    checkout.root = checkout.root.rename(checkout.folder / "moved")
    built(checkout)


@needs_root
def test_root_installs_only_what_is_missing_and_keeps_standard_output_clean(root):
    path = root.mock(dpkg_query='/usr/bin/dpkg-query "$@" | sed "s/installed:cmake //"',
                     apt_get='echo "apt-get $DEBIAN_FRONTEND $*"')
    (root.root / "plugins/navshark.c").touch()
    done = root.navshark("-r", root.capture, *WITH_PLUGIN, PATH=path)
    assert_decodes(done)
    update, install = (line for line in done.stderr.splitlines() if line.startswith("apt-get noninteractive"))
    assert update.endswith(" update") and install.endswith("install --yes --no-install-recommends cmake")


@needs_root
@pytest.mark.parametrize("owner", [0, NOBODY - 1], ids=["root's files", "another user's files"])
@pytest.mark.parametrize("mocks", [{}, NO_NAMESPACES], ids=["namespaces", "no namespaces"])
def test_root_reads_and_writes_private_files(root, tmp_path, mocks, owner):
    source, target = tmp_path / "private.pcap", tmp_path / "written.pcap"
    shutil.copy(root.capture, source)
    for path, mode in ((source, 0o600), (tmp_path, 0o700)):
        os.chown(path, owner, owner)
        path.chmod(mode)
    assert_decodes(root.navshark("-r", source, "-w", target, "-F", "pcap", "-P", *WITH_PLUGIN, PATH=root.mock(**mocks)))
    assert target.read_bytes() == source.read_bytes()
    assert target.stat().st_uid == 0


@needs_root
def test_root_leaves_another_users_build_folder_alone():
    checkout = Checkout(ordinary=False)
    (checkout.root / "build").mkdir()
    os.chown(checkout.root / "build", NOBODY, NOBODY)
    built(checkout)
    assert not list((checkout.root / "build").iterdir())
