"""The key, other accounts, a drive without links, and a project's own packages."""

import errno
import grp
import json
import os
import shutil
import stat
import subprocess
import sys
import threading
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest

from orchestration import ui
from orchestration.cli import main
from rwd2cdisc.audit import ledger
from rwd2cdisc.audit.diff import Comparison
from rwd2cdisc.audit.verify import verify
from rwd2cdisc.errors import InputError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pages import peers
from rwd2cdisc.pages.server import open_server
from rwd2cdisc.pipeline.run import Export
from rwd2cdisc.pipeline.same_key import check_key
from rwd2cdisc.pipeline.settings_tables import store_settings
from rwd2cdisc.privacy.access import close_folder
from rwd2cdisc.study.people import Privacy

pytestmark = pytest.mark.slow

ANOTHER = "another key of these tests"
CONDITIONS = ["person_id,text,start", *(f"p{number},Gout,2020-03-01" for number in range(3))]


@pytest.fixture(scope="module")
def published(shared_study):
    shared_study.plain(conditions=CONDITIONS).publish(privacy={"date_shift_days": 180})
    return shared_study


@pytest.fixture
def copy(published, study):
    shutil.copytree(published.folder, study.folder, symlinks=True, dirs_exist_ok=True)
    study.settings = dict(published.settings)
    return study


def as_released(out):
    """Its ledger had no word of the key."""
    (entry,) = ledger.read_ledger(out)
    del entry["new_key"], entry["hashes"]["key"]
    out.ledger.write_bytes(ledger._line(entry))


@pytest.mark.parametrize("is_released", [False, True])
def test_a_missing_or_other_key_stops_the_run_and_no_key_is_made(copy, monkeypatch, is_released):
    if is_released:
        as_released(copy.out)
    store_settings(copy.load(), copy.out)
    with pytest.raises(InputError, match="the key is still that of run 1"):
        store_settings(copy.load(), copy.out, new_key=True)
    monkeypatch.setenv("RWD2CDISC_KEY", ANOTHER)
    with pytest.raises(InputError, match=r"(?s)key of run 1 is not the one.*--new-key"):
        store_settings(copy.load(), copy.out)
    monkeypatch.delenv("RWD2CDISC_KEY")
    with pytest.raises(InputError, match="key of run 1 is missing"):
        store_settings(copy.load(), copy.out)
    assert not copy.out.key_file.exists()


def test_a_released_run_with_the_sources_ids_shows_its_key_by_its_shifts(study, monkeypatch):
    study.plain(conditions=CONDITIONS).publish(privacy={"subject_ids": "source", "date_shift_days": 180})
    as_released(study.out)
    privacy = Privacy(subject_ids="source", date_shift_days=180)
    check_key(privacy, study.out, False)
    monkeypatch.setenv("RWD2CDISC_KEY", ANOTHER)
    with pytest.raises(InputError, match="not the one"):
        check_key(privacy, study.out, False)


def test_a_new_key_is_named_by_the_ledger_and_by_diff(copy, key_from_file):
    command = [Path(sys.executable).with_name("rwd2cdisc"), "run", copy.folder, "--out", copy.out.root, "--new-key"]
    assert subprocess.run(command, capture_output=True).returncode == 0
    first, second = ledger.read_ledger(copy.out)
    assert (first["new_key"], second["new_key"]) == (False, True)
    assert copy.out.key_file.read_text().strip() not in copy.out.ledger.read_text()
    assert {each["cause"] for each in Comparison(copy.out.run(1), copy.out.run(2)).summary()} == {"new key"}


def test_source_values_are_closed_to_others_until_a_group_is_named(copy):
    run, group = copy.out.run(), grp.getgrgid(os.getegid()).gr_name
    private = [*copy.out.private_folders, run / "audit", run / "manifest.json"]

    def rights():
        return [stat.S_IMODE(path.stat().st_mode) & 0o77 for path in private]

    assert rights() == [0] * 5
    close_folder(copy.out, group)
    assert rights() == [0o70, 0o70, 0o70, 0o50, 0o40]
    assert all(path.stat().st_mode & 0o040 for path in (run / "audit").rglob("*"))
    close_folder(copy.out, None)
    assert rights() == [0] * 5
    with pytest.raises(InputError, match='no group "no such group"'):
        close_folder(copy.out, "no such group")


@pytest.mark.parametrize(("is_own", "is_shared", "status"), [(1, False, 200), (0, False, 403), (0, True, 200)])
def test_the_pages_answer_another_account_only_when_shared(published, monkeypatch, is_own, is_shared, status):
    account = os.geteuid() + (not is_own)
    monkeypatch.setattr(peers.os, "geteuid", lambda: account)
    with open_server(published.out, 0, is_shared) as server:
        threading.Thread(target=server.handle_request, daemon=True).start()
        try:
            answer = build_opener(ProxyHandler({})).open(f"http://127.0.0.1:{server.server_port}/")
        except HTTPError as error:
            answer = error
        with answer:
            assert answer.status == status


@pytest.mark.parametrize("flags", [[], ["--read-only"]])
def test_the_ui_says_who_can_reach_it_and_may_be_read_only(copy, monkeypatch, capsys, flags):
    started = []
    monkeypatch.setattr(ui.os, "execve", lambda program, arguments, environment: started.extend(arguments))
    main(["ui", str(copy.folder), "--out", str(copy.out.root), "--port", "0", *flags])
    assert ("--read-only" in started) == bool(flags)
    assert f"every account on this machine can {'see' if flags else 'launch'}" in capsys.readouterr().out


def test_the_definitions_load_beside_a_projects_own_assets_and_without_a_warning(copy):
    copy.write("assets/__init__.py", "OWNER = 'the project'")
    program = (
        "from orchestration.definitions import study_definitions; import assets; "
        "study_definitions('.', 'out').get_repository_def().load_all_definitions(); print(assets.OWNER)"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=copy.folder, capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("the project\n", "")


def test_on_a_drive_without_links_latest_is_a_copy(copy, monkeypatch):
    def refuse(*arguments, **options):
        raise OSError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr(Path, "symlink_to", refuse)
    for number in (2, 3):
        export = Export(copy.load(), copy.out)
        assert export.write_all(ledger.Occasion()).name == str(number)
        assert (copy.out.latest.is_symlink(), verify(copy.out).faults) == (False, [])
    assert json.loads((copy.out.latest / "manifest.json").read_text())["study"] == "T"
    (copy.out.latest / "my notes.txt").touch()
    with pytest.raises(InputError, match=r"my notes\.txt was added\. Move it away"):
        store_settings(copy.load(), copy.out)


@pytest.mark.parametrize("link", ["followed", "dropped", "as text"])
def test_a_copy_without_links_and_with_a_file_managers_litter_verifies(published, tmp_path, link):
    out = OutFolder(shutil.copytree(published.out.root, tmp_path / "out", ignore=shutil.ignore_patterns(".work")))
    for folder in (out.runs, out.runs / "1", out.runs / "1/m5", out.latest):
        (folder / ".DS_Store").touch()
    if link != "followed":
        shutil.rmtree(out.latest)
    if link == "as text":
        out.latest.write_text("runs/1")
    assert verify(out).faults == []
    (changed := (out.latest if link == "followed" else out.runs / "1") / "report.html").write_text("changed")
    assert verify(out).faults == [f"{changed} was changed."]
