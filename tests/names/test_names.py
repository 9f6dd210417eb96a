# Users' filters and scripts depend on these names, so a released one keeps its type and unit for good.
# SPDX-License-Identifier: GPL-2.0-or-later
import re
import subprocess

import pytest

from support import ROOT

RELEASED = "tests/names/released.tsv"


@pytest.fixture(scope="module")
def fresh(tmp_path_factory):
    folder = tmp_path_factory.mktemp("names")
    subprocess.run([ROOT / "tools/list-names", folder], check=True)
    return folder


def lines(path):
    return path.read_text(encoding="utf-8").splitlines()


def test_no_released_name_is_removed_or_changed(fresh):
    assert sorted(set(lines(ROOT / RELEASED)) - set(lines(fresh / RELEASED))) == []


def test_every_name_is_on_the_list(fresh):
    assert sorted(set(lines(fresh / RELEASED)) - set(lines(ROOT / RELEASED))) == [], "run tools/list-names"


def test_names_are_lower_case_words(fresh):
    names = [line.split("\t")[0] for line in lines(fresh / RELEASED)]
    assert [name for name in names if not re.fullmatch(r"[a-z][a-z0-9]*([._,][a-z0-9]+)*", name)] == []


def test_the_field_reference_is_current(fresh):
    pages = sorted((fresh / "docs/fields").iterdir())
    assert len(pages) == 8
    stale = [page.name for page in pages if lines(page) != lines(ROOT / "docs/fields" / page.name)]
    assert stale == [], "run tools/list-names"
