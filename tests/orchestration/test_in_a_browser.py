"""A deployment as its users meet it: the daemon runs the sensor and the schedule on PostgreSQL, and Chromium is used."""

import os
import re
import sys
from contextlib import contextmanager

import postgresql
import pytest
from bleeding import TABLES, bleeding
from browser import browser_page
from playwright.sync_api import expect
from processes import answers, free_port, started, wait_for

from rwd2cdisc.audit.ledger import read_ledger

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not postgresql.PROGRAMS, reason="PostgreSQL is not installed")]

INSTANCE = """
storage: {postgres: {postgres_url: {env: DAGSTER_POSTGRES_URL}}}
telemetry: {enabled: false}
nux: {enabled: false}
concurrency: {runs: {max_concurrent_runs: 1}}
run_coordinator: {module: dagster, class: QueuedRunCoordinator, config: {dequeue_interval_seconds: 1}}
"""
AUTOMATION = {"dagster/sensor_name": "build_T_on_arrival", "dagster/schedule_name": "build_T_on_schedule"}
HOOK = "import os; open('told', 'a').write(os.environ['RWD2CDISC_STEP'] + ' ' + os.environ['RWD2CDISC_FAULT'])"


@contextmanager
def serving(*arguments, **options):
    port = free_port()
    with started("rwd2cdisc", *arguments, "--port", port, **options) as process:
        wait_for(lambda: answers(port), process)
        yield f"http://127.0.0.1:{port}", process


def starters(study):
    return [each["started_by"] for each in read_ledger(study.out)] if study.out.ledger.exists() else []


@pytest.fixture(scope="module")
def page():
    with browser_page(90) as opened:
        yield opened


def ask(page, address, query):
    answer = page.request.post(f"{address}/graphql", data={"query": query}).json()
    assert "errors" not in answer, answer
    return answer["data"]


def runs(page, address, chosen):
    """Asking without a pause would slow the runs that are waited for."""
    page.wait_for_timeout(1000)
    found = ask(page, address, f"{{runsOrError(filter: {{{chosen}}}) {{... on Runs {{results {{id}}}}}}}}")
    return [each["id"] for each in found["runsOrError"]["results"]]


def is_idle(page, address):
    return not runs(page, address, "statuses: [QUEUED, NOT_STARTED, STARTING, STARTED]")


def stop_automation(page, address):
    found = ask(
        page, address, "{repositoriesOrError {... on RepositoryConnection {nodes {schedules {id} sensors {id name}}}}}"
    )
    (repository,) = found["repositoriesOrError"]["nodes"]
    for each in repository["schedules"]:
        ask(page, address, f'mutation {{stopRunningSchedule(id: "{each["id"]}") {{__typename}}}}')
    for each in repository["sensors"]:
        ask(page, address, f'mutation {{stopSensor(id: "{each["id"]}") {{__typename}}}}')


@pytest.fixture(scope="module")
def deployed(shared_study, page):
    """The sensor and the schedule have each published a run, and are then stopped."""
    study = bleeding(shared_study)
    study.build(sensor={"quiet_seconds": 2}, schedule={"cron": "* * * * *"}, on_failure=[sys.executable, "-c", HOOK])
    home = study.write("home/dagster.yaml", INSTANCE).parent
    with postgresql.server() as (url, _):
        url = url.replace("postgresql:", "postgresql+psycopg2:").removesuffix("&schema=site")
        own = {"DAGSTER_HOME": str(home), "DAGSTER_POSTGRES_URL": url, "PGPASSWORD": postgresql.PASSWORD}
        with serving("ui", study.folder, "--out", study.out.root, "--daemon", env=os.environ | own) as (
            address,
            process,
        ):
            wait_for(
                lambda: all(
                    runs(page, address, f'tags: [{{key: "{key}", value: "{name}"}}]')
                    for key, name in AUTOMATION.items()
                ),
                process,
            )
            stop_automation(page, address)
            wait_for(lambda: is_idle(page, address), process)
            yield study, address, process


def test_the_daemon_starts_runs_from_the_sensor_and_the_schedule_and_keeps_them_in_postgresql(deployed):
    study = deployed[0]
    assert {(each["started_by"], each["reason"]) for each in read_ledger(study.out)} == {
        ("sensor build_T_on_arrival", "The source files changed"),
        ("schedule build_T_on_schedule", "Scheduled: * * * * *, UTC"),
    }
    assert not list((study.folder / "home").rglob("runs.db"))


def test_an_analyst_goes_from_the_graph_to_a_datasets_sql_and_its_published_columns(deployed, page):
    page.goto(f"{deployed[1]}/assets/T/adam/adlb?view=lineage&lineageScope=upstream")
    page.get_by_text("lb", exact=True).first.dispatch_event("click")
    page.wait_for_url(re.compile(r"/assets/T/sdtm/lb\b"))
    page.get_by_role("tab", name="Overview").click()
    expect(page.get_by_text("Result or Finding in Original Units")).to_be_visible()
    expect(page.get_by_text(re.compile("^(lborres|lbreasnd)$", re.IGNORECASE))).to_have_count(1)
    expect(page.locator("pre", has_text="int_findings").first).to_be_attached()


def test_an_analyst_follows_a_derived_variable_to_its_source_fields(deployed, page):
    page.goto(f"{deployed[1]}/assets/T/adam/adtte")
    page.get_by_text("Show Markdown").click()
    expect(page.get_by_role("row", name=re.compile("^AVAL "))).to_contain_text(["raw/site: conditions.start"])
    page.keyboard.press("Escape")
    page.goto(page.locator("a[href$='/variables?dataset=ADTTE']").first.get_attribute("href"))
    page.locator("#variables").get_by_role("link", name="AVAL", exact=True).click()
    for text in ("DM.RFSTDTC", "site: coverage.end", "site: encounters.class"):
        expect(page.locator("#graph")).to_contain_text(text)


def test_a_quarantined_record_fails_a_check(deployed, page):
    page.goto(f"{deployed[1]}/assets/T/export/conformance?view=checks&checkDetail=sources_and_design")
    expect(page.get_by_text("PERSON_UNKNOWN").first).to_be_visible()


def test_an_engineer_sees_why_a_run_failed_and_re_executes_it_after_the_remedy(deployed, page):
    study, address, process = deployed
    published = len(starters(study))
    study.write("site/conditions.csv", "\n".join([*TABLES["conditions"], "bob,ICD10CM,K92.2,03/04/2021,"]))
    page.goto(f"{address}/asset-groups")
    page.get_by_role("button", name="Materialize all").click()
    told = wait_for(lambda: "".join(each.read_text() for each in study.folder.glob("told")), process)
    assert told.startswith("T__raw__site Reading site failed: an input cannot be used.")
    wait_for(lambda: is_idle(page, address), process)
    (run,) = runs(page, address, "statuses: [FAILURE]")
    page.goto(f"{address}/runs/{run}?logs=type%3ASTEP_FAILURE")
    message = page.get_by_text(re.compile("In the table conditions: ")).first
    expect(message).to_contain_text("Set sources.site.date_order to dmy or mdy")
    expect(message).not_to_contain_text("03/04/2021")

    study.settings["sources"]["site"]["date_order"] = "dmy"
    study.load()
    page.get_by_role("button", name=re.compile("^Re-execute")).locator("xpath=following::button[1]").click()
    page.get_by_text("From failure", exact=True).click()
    wait_for(lambda: len(starters(study)) > published, process)
    assert study.out.latest.joinpath("audit/settings.csv").read_text().count("date_order,dmy") == 1
    assert (study.folder / "told").read_text() == told
