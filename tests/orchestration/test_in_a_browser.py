"""A deployment as its users meet it: the daemon starts a run from the sensor, and Chromium walks the pages."""

import re
import shutil
from contextlib import contextmanager

import pytest
from fhir import patient, result
from playwright.sync_api import expect, sync_playwright
from processes import answers, free_port, started, wait_for

from rwd2cdisc.audit.ledger import read_ledger

pytestmark = pytest.mark.slow


@contextmanager
def serving(*arguments):
    port = free_port()
    with started("rwd2cdisc", *arguments, "--port", port) as process:
        wait_for(lambda: answers(port), process)
        yield f"http://127.0.0.1:{port}", process


@pytest.fixture(scope="module")
def deployed(shared_study):
    study = shared_study.fhir([patient("p"), result("p", "2345-7", 100, "mg/dL", effectiveDateTime="2020-01-01")])
    study.load(sensor={"quiet_seconds": 2})
    with serving("ui", study.folder, "--out", study.out.root, "--daemon") as (address, process):
        wait_for(study.out.latest.exists, process)
        yield study, address


@pytest.fixture(scope="module")
def page():
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    expect.set_options(timeout=40_000)
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=chromium) as browser:
        opened = browser.new_page(viewport={"width": 1500, "height": 950})
        opened.set_default_timeout(40_000)
        opened.route(re.compile(r"^https?://(?!127\.0\.0\.1:)"), lambda route: route.abort())
        yield opened


def test_the_daemon_starts_a_run_from_the_sensor(deployed):
    (entry,) = read_ledger(deployed[0].out)
    assert (entry["started_by"], entry["reason"]) == ("sensor build_T_on_arrival", "The source files changed")


def test_an_analyst_goes_from_the_graph_to_a_columns_lineage(deployed, page):
    page.goto(f"{deployed[1]}/assets/T/raw/ehr?view=lineage&lineageScope=downstream")
    expect(page.get_by_text("stg_rules", exact=True).first).to_be_visible()
    page.goto(f"{deployed[1]}/assets/T/adam/adlb?view=lineage&lineageScope=upstream")
    page.get_by_text("lb", exact=True).first.dispatch_event("click")
    page.wait_for_url(re.compile(r"/assets/T/sdtm/lb\b"))
    page.get_by_role("tab", name="Overview").click()
    expect(page.get_by_text("Result or Finding in Original Units")).to_be_visible()
    page.get_by_text("Show Markdown").click()
    expect(page.get_by_role("row", name=re.compile("^LBORRES "))).to_contain_text(["raw/ehr: Observation.value[x]"])


def test_an_auditor_goes_from_a_subject_to_a_source_record(deployed, page):
    with serving("serve", deployed[0].out.root) as (address, _):
        page.goto(address)
        page.get_by_role("textbox").fill("t-p")
        page.get_by_role("button", name="Find").click()
        page.get_by_role("link", name="T-p").click()
        page.locator("#timeline").get_by_role("link", name="100", exact=True).click()
        page.get_by_role("link", name="5.55074").last.click()
        expect(page.locator("#changes")).to_contain_text("mg/dL x 0.0555074 = mmol/L")
        expect(page.locator(".fields .marked")).to_have_text("valueQuantity.value100")
        page.get_by_role("link", name="Record").click()
        expect(page.locator("main")).to_contain_text("ehr: data.ndjson, line 2")
        expect(page.locator("#history")).to_contain_text("The source files changed")
