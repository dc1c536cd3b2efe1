import base64
import json
import random

import pytest
from fhir import about, condition, patient
from studies import SHARED, needs_shared

from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.errors import InputError
from rwd2cdisc.notes import find_mentions

SENTENCES = {
    "own": [
        "Known asthma.", "No fever, but asthma is worse.", "No fever. Asthma.", "No fever\nAsthma", "Denies pain, has asthma", "No change in asthma.",
        "Asthma is not controlled.", "Mother reports asthma attacks at night.", "Mother had cancer, and he has asthma.", "Fever: no Impression: asthma",
        "Family history:\nCancer\n\nAssessment:\nAsthma", "有氣喘。", "病人否認糖尿病，有氣喘。", "無發燒，氣喘控制良好。", "母親有乳癌，病人有氣喘", "女兒表示氣喘加重", "因氣喘無法行走",
    ],
    "negated": [
        "No asthma.", "Denies fever, cough or asthma.", "Denies fever or\nasthma.", "Asthma was ruled out.", "Asthma: no", "Asthma (-)", "She doesn't have asthma",
        "Negative for asthma", "Eczema and asthma are absent", "否認氣喘", "無高血壓、糖尿病或氣喘", "否認糖尿病，氣喘。", "氣喘：無", "沒有氣喘",
    ],
    "hypothetical": ["Return if asthma develops.", "Rule out asthma.", "Possible asthma", "Asthma cannot be ruled out.", "At risk for asthma", "疑似氣喘", "不排除氣喘", "若出現氣喘請回診"],
    "family": ["Mother had asthma.", "Asthma in his sister.", "FHx: cancer, asthma", "Family history:\n- cancer\n- asthma", "Her father, who is 80, has asthma", "母親有氣喘。", "有氣喘家族史", "家族史：糖尿病，氣喘"],
    "past": ["History of asthma.", "Asthma in 2004", "有氣喘病史", "曾有氣喘"],
}  # fmt: skip


@pytest.mark.parametrize(
    ("meaning", "text"), [(meaning, text) for meaning, texts in SENTENCES.items() for text in texts]
)
def test_a_mention_is_judged_by_its_context(meaning, text):
    (mention,) = find_mentions(text, ["asthma", "氣喘"])
    flags = {
        "family": mention.experiencer == "family",
        "negated": mention.negated,
        "hypothetical": mention.hypothetical,
        "past": mention.past,
    }
    assert next((name for name, holds in flags.items() if holds), "own") == meaning


@pytest.mark.parametrize(("text", "term", "words"), [
    ("prediabetes", "diabetes", []), ("Breast\n  CANCER", "breast cancer", ["Breast\n  CANCER"]), ("all of ALL", "ALL", ["ALL"]),
    ("服用Prozac後", "prozac", ["Prozac"]), ("İİ a (b) +", "a (b) +", ["a (b) +"]), ("anything", " ", []),
])  # fmt: skip
def test_terms_match_as_whole_words(text, term, words):
    assert [text[each.start : each.end] for each in find_mentions(text, [term])] == words


def test_spans_hold_their_terms_in_any_text():
    rng, pieces = random.Random(1), ["asthma", "氣喘", "no", "無", "mother", ":", "\n", ".", "，", "(", "?", "ß", "😀"]
    for _ in range(300):
        words = rng.choices(pieces, k=rng.randrange(30))
        text = " ".join(words)
        assert [text[m.start : m.end] for m in find_mentions(text, pieces[:2])] == [
            word for word in words if word in pieces[:2]
        ]


@needs_shared
@pytest.mark.slow
def test_negation_reaches_an_f1_of_095_on_the_negex_kit():
    rows = [
        line.lower().split("\t")
        for line in (SHARED / "data/rwd/negex_context/annotations.tsv").read_text(errors="replace").splitlines()
    ]
    judged = [(any(each.negated for each in find_mentions(row[3], [row[2]])), row[4] == "negated") for row in rows]
    f1 = 2 * judged.count((True, True)) / sum(found + true for found, true in judged)
    print(f"F1 {f1:.3f} on {len(rows)} rows")
    assert f1 >= 0.95


def note(content, kind="text/plain", **elements):
    data = base64.b64encode(content if isinstance(content, bytes) else content.encode()).decode()
    return (
        about(
            "p",
            "DocumentReference",
            date="2020-02-01T10:00:00+08:00",
            content=[{"attachment": {"contentType": kind, "data": data}}],
        )
        | elements
    )


SETS = {"asthma": {"names": ["Asthma", "氣喘"]}, "gout": {"names": ["Gout"]}, "warfarin": {"names": ["warfarin"]}}
SOUGHT = {"conditions": ["asthma", "gout"], "medications": "warfarin"}


def test_documents_give_marked_rows_that_are_traced_to_their_spans(study):
    documents = [
        note("秘密：有氣喘。無Gout。".encode("cp950"), "text/plain; charset=big5", id="big5"),
        note("<p>No fever</p><p>Gout &amp; secret</p>", "text/html", id="html", date="2020-03-01"),
        note("No asthma. Allergies: warfarin", id="denied"),
        note("Gout", id="void", status="entered-in-error"),
        note(b"%PDF Gout", "application/pdf", id="scan"),
    ]
    study.fhir([patient("p"), condition("p", "Chronic gout", onsetDateTime="2020-03-01"), *documents]).build(
        concept_sets=SETS, notes=SOUGHT
    )
    assert study.of("p", "mh", "mhterm, mhdtc, mhinnote, mhspan, records") == [
        ("Asthma", "2020-02-01T10:00:00", "Y", "4-6", 1),
        ("Chronic gout", None, None, None, 2),
    ]
    assert [study.fate(f'"{id}"')[0][1] for id in ("denied", "void", "scan")] == [
        "MENTION_ALLERGY",
        "STATUS_ERROR",
        "NOTE_NOT_TEXT",
    ]
    run = study.publish()
    assert Trail(run).rows("MH", "T-p", 1)["rows"][0]["records"][0]["mentions"][0] == {
        "span_start": 4,
        "span_end": 6,
        "words": "氣喘",
        "concept_set": "asthma",
        "rule": None,
    }
    assert not any(
        word.encode() in path.read_bytes()
        for path in (run / "m5").rglob("*.x*")
        if path.suffix != ".xsl"
        for word in ("secret", "秘密", "氣喘")
    )


def test_a_history_in_a_later_note_is_no_outcome(study):
    notes = ["person_id,date,text", "old,2020-03-01,History of gout", "new,2020-03-01,Acute gout"]
    study.plain(notes=notes, medications=["person_id,text,start", "old,warfarin,2020-01-01", "new,warfarin,2020-01-01"]).build(
        concept_sets=SETS, notes=SOUGHT, outcomes=[{"code": "GOUT", "name": "Gout", "concept_set": "gout"}],
        cohort={"arms": [{"code": "W", "name": "W", "exposure": "warfarin"}], "end_date": "2020-12-31"},
    )  # fmt: skip
    assert study.rows("select usubjid, cnsr = 0 from adam.adtte order by 1") == [("T-new", True), ("T-old", False)]


def test_a_sites_extractor_is_used_and_recorded(study):
    study.write(
        "ours.py",
        "def find(text, terms):\n    assert 'crash' not in text\n    return [{'term': terms[0], 'start': 0, 'end': 3}]\n",
    )
    extractor = {"function": "ours.py:find", "name": "Our BERT", "version": "2.1"}
    study.plain(notes=["person_id,date,text", "p,2020-01-01,wheezing", "p,2020-01-02,crash"]).build(
        concept_sets=SETS, notes=SOUGHT | {"extractor": extractor}
    )
    assert study.of("p", "mh", "mhterm, mhspan") == [("Asthma", "0-3")]
    assert study.fate("crash") == [("quarantined", "NOTE_FAILED")]
    assert json.loads((study.publish() / "manifest.json").read_text())["versions"]["note_extractor"] == "Our BERT 2.1"
    with pytest.raises(InputError, match="fails on a trial sentence"):
        study.ingest(notes=SOUGHT | {"extractor": extractor | {"function": "ours.py:other"}})
