# Runs tshark with the built plugins and none of the user's settings.
# SPDX-License-Identifier: GPL-2.0-or-later
import atexit
import functools
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .packets import Packet, pcap

Source = Iterable[Packet] | bytes | Path | str | None

ROOT = Path(__file__).resolve().parents[2]
TIMEOUT = 300
FAULTS = re.compile(r"Dissector bug|Sanitizer|runtime error:|CRITICAL")

SCRATCH = Path(tempfile.mkdtemp(prefix="navshark-tests-"))
SCRATCH.chmod(0o755)
atexit.register(shutil.rmtree, SCRATCH, ignore_errors=True)


def _ask_launcher(script: str, result: str) -> list[str]:
    """Uses the shell functions of tools/navshark, so that the tests start tshark the way it does."""
    script = f'root=$1; source "$root/tools/lib/build.sh"; {script}; printf "%s\\0" {result}'
    done = subprocess.run(["bash", "-c", script, "bash", ROOT], stdout=subprocess.PIPE, text=True, check=True)
    return done.stdout.split("\0")[:-1]


BUILD = Path(*_ask_launcher("choose_build_folder build", '"$build"'))


@functools.cache
def _launcher() -> list[str]:
    return _ask_launcher(
        f'choose_build_folder build; HOME="{SCRATCH}"; unset XDG_CONFIG_HOME WIRESHARK_CONFIG_DIR;'
        'source "$root/tools/lib/launch.sh"; choose_environment; choose_identity -G',
        '"${identity[@]}" "${environment[@]}" "$no_extcap"')


def command(program: str | Path = "tshark", *, plugins: bool = True) -> list[str]:
    """The command line that starts tshark, or another program such as capinfos, with or without the plugins."""
    settings = [f"WIRESHARK_CONFIG_DIR={SCRATCH}/configuration", "TZ=UTC", "LC_ALL=C.UTF-8"]
    return [*_launcher(), *([] if plugins else [f"HOME={SCRATCH}"]), *settings, str(program)]


@contextmanager
def _read_options(source: Source) -> Iterator[list[str]]:
    if source is None:
        yield []
    elif isinstance(source, (Path, str)):
        yield ["-n", "-r", str(source)]
    else:
        with tempfile.NamedTemporaryFile(dir=SCRATCH) as file:
            file.write(source if isinstance(source, (bytes, bytearray)) else pcap(source))
            file.flush()
            os.chmod(file.name, 0o644)
            yield ["-n", "-r", file.name]


def run(source: Source, *arguments: str | Path, two_pass: bool = False, plugins: bool = True,
        stdin: bytes = b"") -> subprocess.CompletedProcess:
    """The finished process, its output as text. A source of None reads no file, as for -G."""
    with _read_options(source) as read:
        line = [*command(plugins=plugins), *read, *(["-2"] if two_pass else []), *map(str, arguments)]
        done = subprocess.run(line, input=stdin, capture_output=True, timeout=TIMEOUT)
    output, errors = done.stdout.decode(errors="replace"), done.stderr.decode(errors="replace")
    assert done.returncode >= 0 and not FAULTS.search(errors), f"tshark failed ({done.returncode}):\n{errors}"
    return subprocess.CompletedProcess(line, done.returncode, output, errors)


def tshark(source: Source, *arguments: str | Path, **options) -> str:
    done = run(source, *arguments, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def column(source: Source, title: str, *arguments: str, **options) -> list[str]:
    """`title` is that of a default column, such as Protocol."""
    return tshark(source, "-T", "fields", "-e", f"_ws.col.{title}", *arguments, **options).split("\n")[:-1]


def info(source: Source, *arguments: str, **options) -> list[str]:
    return column(source, "Info", *arguments, **options)
