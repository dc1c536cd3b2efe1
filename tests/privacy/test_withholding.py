"""What Dagster is told of a failure."""

import errno

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assets.context import open_workspace
from rwd2cdisc.audit.ledger import Occasion
from rwd2cdisc.errors import InputError, WithheldError
from rwd2cdisc.privacy.withholding import without_records


def failure(study, work):
    with pytest.raises(WithheldError) as raised:
        open_workspace(study.load().path, study.out, Occasion()).discreetly("Reading site", work)
    return str(raised.value)


def test_the_kind_the_table_and_the_remedy_are_told_and_the_value_and_the_files_name_are_not(study):
    study.plain(persons=["person_id", "p"])
    study.write("site/conditions_Quimby.csv", "person_id,text,Start\np,Gout,03/04/2021")
    told = failure(study, study.ingest)
    assert told.startswith("Reading site failed: an input cannot be used.\nIn the table conditions: ")
    assert 'conditions_[…].csv, column "Start": […] could be […] or […], and no other value settles it.' in told
    assert "Set sources.site.date_order to dmy or mdy in study.yaml." in told
    assert not [each for each in ("Quimby", "03/04", "April") if each in told]


def test_each_failure_keeps_its_own_file_with_the_whole_message(study):
    def fail(error):
        raise error

    study.plain(persons=["person_id", "p"]).out.create()
    errors = (
        InputError('"Ada Quimby" is wrong'),
        KeyError("Bo Quimby"),
        OSError(errno.EACCES, "Cy Quimby", "Quimby.csv"),
    )
    told = [failure(study, lambda error=error: fail(error)) for error in errors]
    assert [each.splitlines()[0].partition(": ")[2] for each in told] == [
        "an input cannot be used.",
        "an error that was not foreseen.",
        "a file cannot be used.",
    ]
    assert "Quimby" not in "".join(told)
    files = [study.out.work / "failures" / each.rpartition("/")[2].removesuffix(".") for each in told]
    assert [name in file.read_text() for name, file in zip(("Ada", "Bo", "Cy"), files, strict=True)] == [True] * 3


VALUES = st.lists(
    st.sampled_from(["Quimby", "1950-03-04", "7", "陳大文", "female", '"', ",", ".", " ", "\n", "or", "line"])
)


@settings(max_examples=40, deadline=None, derandomize=True, database=None)
@given(VALUES.map("".join), st.sampled_from(['column "start": {} could be', 'has no column "{}". Did', "{}"]))
def test_no_word_of_a_record_is_left_wherever_it_stands(value, message):
    told = without_records(f"site/labs.csv, {message.format(value)}", ["site", "labs", "start"])
    assert told.startswith("site/labs.csv")
    assert not [each for each in ("Quimby", "1950", "陳", "female") if each in told]
