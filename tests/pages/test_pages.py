"""The audit pages and report.html, over HTTP."""

import http.client
import threading

import pytest
from fhir import condition, patient, race, result
from lxml import html

from rwd2cdisc.audit.record_fields import fields_of, marked
from rwd2cdisc.pages.server import open_server
from rwd2cdisc.pages.views import VIEWS

HOSTILE = '=1+1 <img src=x onerror="alert(1)"> {{ 7 * 7 }}'


@pytest.fixture(scope="module")
def get(shared_study):
    resources = [patient("p", extension=[race("2106-3")]), condition("p", HOSTILE), result("p", "2345-7", 100, "mg/dL")]
    shared_study.fhir(resources).plain(persons=["person_id,Gender,note", "q,female,MRN-77"]).publish()
    with open_server(shared_study.out, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()

        def request(path, method="GET", **headers):
            connection = http.client.HTTPConnection("127.0.0.1", server.server_port)
            connection.request(method, path, headers=headers)
            response = connection.getresponse()
            return response.status, response.read().decode("utf-8-sig")

        yield request
        server.shutdown()


def found(get, path, xpath):
    status, page = get(path)
    assert status == 200
    return html.fromstring(page).xpath(xpath)


def test_a_subject_is_found_by_id_or_by_their_source_record(get):
    assert [found(get, f"/?find={text}", "//td/a/text()") for text in ("t-P", "mrn-77", "%25", "")] == [
        ["T-p"],
        ["T-q"],
        [],
        ["T-p", "T-q"],
    ]


@pytest.mark.parametrize(
    ("row", "variable", "field", "rule"),
    [
        ("LB&usubjid=T-p&seq=1", "LBSTRESN", "valueQuantity.value", "UNIT_CONVERTED"),
        ("LB&usubjid=T-p&seq=1", "LBTESTCD", "code.coding[0].code", "MAPPED_BUILT_IN"),
        (
            "DM&usubjid=T-p",
            "RACE",
            "extension[us-core-race].extension[ombCategory].valueCoding.code",
            "MAPPED_BUILT_IN",
        ),
        ("DM&usubjid=T-q", "SEX", "Gender", "MAPPED_BUILT_IN"),
    ],
)
def test_a_value_leads_to_its_marked_field_and_its_rule(get, row, variable, field, rule):
    path = f"/row?dataset={row}&variable={variable}"
    assert found(get, path, "//table[@class='fields']/tr[@class='marked']//code/text()") == [field]
    assert found(get, path, "//table[@id='changes']//b/text()") == [rule]


def test_a_field_of_xml_is_marked_by_its_path():
    fields = fields_of(
        '<entry><observation><code code="5"/><value xsi:type="PQ" value="5" unit="mg"/></observation></entry>'
    )
    assert [each.path for each in marked(fields, "ccda", ["observation/value"], ["5"]) if each.is_marked] == [
        "entry/observation/value/@value"
    ]


def test_every_link_leads_somewhere_and_source_text_stays_text(get):
    seen, waiting, texts = set(), ["/"], ""
    while waiting:
        status, page = get(path := waiting.pop())
        assert status == 200, path
        if "format=csv" not in path and not path.startswith("/files/"):
            tree = html.fromstring(page)
            assert not tree.xpath("//img | //script | //link | //*[@src]")
            texts += tree.text_content()
            own = (each for each in tree.xpath("//a/@href") if each.startswith("/"))
            links = {each for each in own if "variable=" not in each or "MHTERM" in each} - seen
            seen, waiting = seen | links, [*waiting, *links]
    assert HOSTILE in texts
    assert {link.partition("?")[0] for link in seen} == {*VIEWS, "/files/1/define.html"}


def test_the_log_is_filtered_and_exported_as_text(get):
    assert found(get, "/log?rule=UNIT_CONVERTED&dataset=lb", "//table[@id='log']//td[5]/text()") == ["100"]
    assert (
        get("/log?rule=UNIT_CONVERTED&format=csv")[1]
        .splitlines()[1]
        .endswith(",LBSTRESN,100,5.55074,,mg/dL x 0.0555074 = mmol/L")
    )
    assert "MHTERM,\"'=1+1" in get("/subject?usubjid=T-p&format=csv")[1]


@pytest.mark.parametrize("host", ["example.org", "127.0.0.1.example.org", "localhost@example.org", ""])
def test_a_foreign_host_is_refused(get, host):
    status, page = get("/", Host=host)
    assert (status, "T-p" in page) == (403, False)


@pytest.mark.parametrize(
    "path",
    [
        "/../ledger.jsonl",
        "/?run=9",
        "/?page=x",
        "/row?dataset=../records&usubjid=T-p",
        "/subject?usubjid=%27",
        "/record?id=%00",
        "/person?source=ehr&id=%27",
        "/variable?dataset=DM&variable=x",
        "/files/1/audit/records.parquet",
        "/files/1/m5/%2e%2e/audit/rules.csv",
        "/files/1/../../ledger.jsonl",
    ],
)
def test_a_bad_address_gets_a_message(get, path):
    assert get(path)[0] == 404


def test_the_server_of_the_variables_has_no_other_page(get, shared_study):
    with open_server(shared_study.out, 0, only_variables=True) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        pages = {}
        for path in (*VIEWS, "/files/1/define.html"):
            connection = http.client.HTTPConnection("127.0.0.1", server.server_port)
            connection.request("GET", f"{path}?dataset=MH&usubjid=T-p&seq=1&variable=MHTERM&source=ehr&id=p")
            if (response := connection.getresponse()).status == 200:
                pages[path] = response.read().decode()
        server.shutdown()
    assert set(pages) == {"/", "/variables", "/variable"}
    assert "ehr: Condition.code" in pages["/variable"]
    assert not [text for text in ("T-p", "onerror", "/subject") if text in "".join(pages.values())]


def test_nothing_can_be_posted(get):
    assert get("/", "POST")[0] == 501


def test_the_report_balances_and_holds_no_patients_value(get):
    assert found(get, "/report", "//svg[@id='flow']/text/text()") == [
        "ehr 3",
        "site 1",
        "submitted 4",
        "DM 2",
        "LB 1",
        "MH 1",
    ]
    assert not [text for text in ("T-p", "MRN-77", "onerror", "data.ndjson") if text in get("/report")[1]]
