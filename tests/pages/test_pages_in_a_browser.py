"""An auditor's jobs in Chromium, on the audit pages and on a run's own files."""

import csv
import re
import threading
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from bleeding import NOTE, TABLES, bleeding
from browser import browser_page
from playwright.sync_api import expect

from rwd2cdisc.out_folder import read_manifest
from rwd2cdisc.pages.server import open_server

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def out(shared_study):
    bleeding(shared_study, conditions=[row for row in TABLES["conditions"] if "Z95" not in row]).publish("First")
    bleeding(shared_study).publish("A valve was reported")
    return shared_study.out


@pytest.fixture(scope="module")
def served(out):
    with open_server(out, 0) as server, browser_page(20) as page:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield page, f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


@pytest.fixture
def visit(served):
    def go(address, width=1400):
        served[0].set_viewport_size({"width": width, "height": 900})
        served[0].goto(address if "://" in address else served[1] + address)
        return served[0]

    return go


def test_a_derived_value_shows_its_chain_and_only_its_own_record(visit):
    page = visit("/row?dataset=ADSL&usubjid=T-ann")
    page.locator("#submitted tr", has_text="HGBBL").get_by_role("link").click()
    steps = ["ADSL.HGBBL", "ADCOV.AVAL", "LB.LBSTRESN"]
    expect(page.locator("#chain li.variable > a")).to_have_text(steps)
    expect(page.locator("#chain")).to_contain_text("g/dL x 10 = g/L")
    expect(page.locator(".fields")).to_have_count(1)
    expect(page.locator(".fields .marked")).to_have_text("value12.3")
    page.get_by_role("link", name="Its graph for all subjects").click()
    expect(page.locator("#graph")).to_contain_text("site: observations.value")
    assert "12.3" not in page.locator("main").inner_text()


def test_the_search_leads_to_someone_who_was_left_out_and_to_the_record_that_did_it(visit):
    page = visit("/")
    page.get_by_role("textbox").fill("mrn-VALVE")
    page.get_by_role("button", name="Find").click()
    page.locator("#others").get_by_role("link", name="site: valve").click()
    expect(page.locator("#standing")).to_contain_text("COHORT_HAS_PRIOR_VALVE left them out")
    expect(page.locator("#chain li").first).to_contain_text("Z95.2")
    expect(page.locator("#records tr", has_text="excluded")).to_have_count(5)
    page.locator("#chain").get_by_role("link").first.click()
    expect(page.get_by_role("link", name="site: valve")).to_be_visible()


@pytest.mark.parametrize(("label", "choice", "subject"), [("Arm", "Warfarin", "T-bob"), ("Event", "Bleeding", "T-ann")])
def test_the_subjects_are_filtered_by_arm_and_by_event(visit, label, choice, subject):
    page = visit("/")
    page.locator(f"select[name={label.lower()}]").select_option(label=choice)
    page.get_by_role("button", name="Find").click()
    expect(page.locator("#subjects").get_by_role("link")).to_have_text([subject])
    expect(page.get_by_role("heading", level=1)).to_have_text("1 of 2 subjects")


def test_the_patient_profile_is_drawn_to_scale_above_the_list_and_its_marks_are_links(visit):
    page = visit("/subject?usubjid=T-ann")

    def box(title):
        return page.locator("#profile a", has_text=title).first.locator("rect, circle").bounding_box()

    lookback, era, stay = box("Lookback"), box("Era of Apixaban"), box("2020-05-01 to 2020-05-06")
    day = lookback["width"] / 90
    assert era["x"] == pytest.approx(lookback["x"] + lookback["width"], abs=2)
    assert (era["width"] / day, (stay["x"] - era["x"]) / day) == pytest.approx((59, 90), abs=1.5)
    assert box("Covered from day -31")["y"] < lookback["y"] < page.locator("#timeline").bounding_box()["y"]
    page.locator("#profile a.event", has_text="Time to Bleeding (").click()
    expect(page.locator("#chain li.record", has_text="(stay)")).to_contain_text("inpatient")
    expect(visit("/subject?usubjid=T-bob").locator("#profile a.censored")).to_have_count(2)


def test_a_note_is_shown_as_text_with_its_mentions_marked(visit):
    page = visit("/row?dataset=MH&usubjid=T-ann&seq=1&variable=MHTERM")
    assert page.locator("pre.note").inner_text() == NOTE
    expect(page.locator("pre.note mark:not(.set-aside)")).to_have_text(["stroke"])
    expect(page.locator("pre.note mark.set-aside")).to_have_attribute("title", "stroke: MENTION_NEGATED")
    expect(page.locator(".fields")).to_contain_text("the text above, in base64")


def test_the_log_counts_offers_its_own_rules_and_finds_the_id_that_it_shows(visit):
    page = visit("/log")
    offered = page.locator("select[name=rule] option").all_inner_texts()
    assert "UNIT_CONVERTED (3)" in offered
    assert not [each for each in offered if each.startswith("DATE_SHIFTED")]
    page.locator("select[name=rule]").select_option("UNIT_CONVERTED")
    page.get_by_role("button", name="Filter").click()
    expect(page.locator("#count")).to_have_text(re.compile(r"^3 entries of \d+"))
    page.locator("input[name=record_id]").fill(page.locator("#log tr", has_text="12.3").locator("code").inner_text())
    page.get_by_role("button", name="Filter").click()
    expect(page.locator("#log tr").nth(1)).to_contain_text("g/dL x 10 = g/L")
    with page.expect_download() as download:
        page.get_by_role("link", name="Export to CSV").click()
    (entry,) = csv.DictReader(Path(download.value.path()).read_text("utf-8-sig").splitlines())
    assert (entry["old_value"], entry["rationale"]) == ("12.3", "g/dL x 10 = g/L")


def test_the_comparison_says_why_and_who_left(visit):
    page = visit("/runs")
    page.get_by_role("button", name="Compare").click()
    expect(page.locator("#made")).to_contain_text("A valve was reported")
    expect(page.locator("#cohort tr").nth(1)).to_contain_text("leftT-valveCOHORT_HAS_PRIOR_VALVE")
    page.locator("#cohort").get_by_role("link").click()
    expect(page.locator("nav")).to_contain_text("run 1")


@pytest.mark.parametrize("name", ["report.html", "define.html", "define-adam.html"])
def test_every_link_of_a_runs_page_leads_to_a_file_and_the_pages_link_to_each_other(visit, out, served, name):
    links = "links => links.map(each => each.href.split('#')[0])"
    on_disk = set(visit((out.run() / name).as_uri()).locator("a[href]").evaluate_all(links))
    files = {Path(unquote(urlsplit(each).path)) for each in on_disk if each.startswith("file:")}
    assert [each for each in files if not each.is_file()] == []
    assert {"report.html", "define.html", "define-adam.html", "csdrg.pdf", "adrg.pdf"} <= {each.name for each in files}
    page = visit("/report?run=1" if name == "report.html" else f"/files/1/{name}")
    addresses = {each for each in page.locator("a[href]").evaluate_all(links) if each.startswith(served[1])}
    assert {page.request.get(each).status for each in addresses} == {200}
    assert {each for each in addresses if "/files/1/" not in each} == {f"{served[1]}/?run=1"}


@pytest.mark.parametrize("width", [400, 1400])
def test_the_report_leads_with_its_warnings_and_fits_the_window(visit, out, width):
    page = visit((out.run() / "report.html").as_uri(), width)
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert page.get_by_role("heading", level=2).first.inner_text() == "What needs attention"
    with (out.run() / "audit/findings.csv").open(encoding="utf-8") as file:
        warnings = sum(each["severity"] == "warning" for each in csv.DictReader(file))
    listed = sum(map(int, page.locator("#pressing td.number").all_inner_texts()))
    assert int(page.locator("#warnings b").inner_text()) == listed == warnings > 0
    assert read_manifest(out.run())["findings"]["warning"] == warnings
    page.locator("#contents").get_by_role("link", name="Data quality").click()
    expect(page.get_by_role("heading", name="Data quality")).to_be_in_viewport()
