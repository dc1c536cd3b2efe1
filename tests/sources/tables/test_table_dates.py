import random
from datetime import date, timedelta

import pytest

from rwd2cdisc.errors import InputError
from rwd2cdisc.sources.tables.dates import DateSettings, rewrite_dates
from rwd2cdisc.sources.tables.numbers import rewrite_numbers


def read(values, has_iso=False, **settings):
    found = rewrite_dates(values, has_iso, DateSettings('a.csv, column "d"', "sources.s", 2024, **settings))
    return [found[value].iso if value in found else "no date" for value in values]


@pytest.mark.parametrize(
    ("written", "iso"),
    [
        ("20170319", "2017-03-19"),
        ("20170319.0", "2017-03-19"),
        ("19032017", "2017-03-19"),
        ("2017/3/19", "2017-03-19"),
        ("19-Mar-2017", "2017-03-19"),
        ("19-MAR-17", "2017-03-19"),
        ("19MAR2017:14:30:00", "2017-03-19T14:30:00"),
        ("Sunday, March 19th, 2017", "2017-03-19"),
        ("3/19/2017 12:05 AM", "2017-03-19T00:05"),
        ("3/19/2017 1:05:09 PM", "2017-03-19T13:05:09"),
        ("2017-03-19 14:30:00 +0800", "2017-03-19T14:30:00+0800"),
        ("2017/3/19 下午 02:30:00", "2017-03-19T14:30:00"),
        ("19-MAR-17 02.30.00.000000 PM", "2017-03-19T14:30:00.000000"),
        ("19-MAR-17 12.30.00,5 AM -5:00", "2017-03-19T00:30:00.5-05:00"),
        ("19-MAR-17 02.30.00 PM US/PACIFIC PDT", "2017-03-19T14:30:00"),
        ("2017-03-19 02:30:00 PST", "2017-03-19T02:30:00"),
        ("Mar 19 2017  2:30PM", "2017-03-19T14:30"),
        ("Mar 19 2017  2:30:00:120PM", "2017-03-19T14:30:00.120"),
        ("2017-03-19 14:30:00.1234567 +08:00", "2017-03-19T14:30:00.1234567+08:00"),
        ("2017-03-19-14.30.00.000000", "2017-03-19T14:30:00.000000"),
        ("19MAR17:14:30:00.25", "2017-03-19T14:30:00.25"),
        ("2017-03-19 14:30:00 UTC", "2017-03-19T14:30:00Z"),
        ("Sun Mar 19 14:30:00 CET 2017", "2017-03-19T14:30:00"),
        ("Sun Mar 19 2017 14:30:00 GMT+0800 (Taipei Standard Time)", "2017-03-19T14:30:00+0800"),
        ("2017-03-19T14:30+01:00[Europe/Paris]", "2017-03-19T14:30+01:00"),
        ("19.03.2017 14.30", "2017-03-19T14:30"),
        ("2017031914:30:00", "2017-03-19T14:30:00"),
        ("20170319143000", "2017-03-19T14:30:00"),
        ("２０１７年３月１９日", "2017-03-19"),
        ("民國107年8月31日", "2018-08-31"),
        ("民國50年5月", "1961-05"),
        ("107/08/31", "2018-08-31"),
        ("1070831", "2018-08-31"),
        ("0500520", "1961-05-20"),
        ("1079999", "2018"),
        ("2017", "2017"),
        ("201703", "2017-03"),
        ("2017.03", "2017-03"),
        ("03/2017", "2017-03"),
        ("Mar 2017", "2017-03"),
        ("20170399", "2017-03"),
        ("2017-99-99", "2017"),
        ("2017-99-15", "2017"),
        ("2017-03-00", "2017-03"),
        ("UN-MAR-2017", "2017-03"),
        ("UNMAR2017", "2017-03"),
        ("UN-UNK-2017", "2017"),
        ("UN/03/2017", "2017-03"),
        ("43831", "2020-01-01"),
        ("43831.75", "2020-01-01T18:00:00"),
        ("04/04/2021", "2021-04-04"),
        ("99999999", None),
        ("00000000", None),
        ("NA", None),
        ("30/02/2020", "no date"),
        ("20200230", "no date"),
        ("soon", "no date"),
        ("about March 2017", "no date"),
        ("before 2017", "no date"),
        ("民國前3年5月1日", "no date"),
        ("2017-2018", "no date"),
    ],
)
def test_a_date_that_can_be_read_one_way(written, iso):
    assert read([written]) == [iso]


@pytest.mark.parametrize(
    ("column", "settings", "first"),
    [
        (["03/04/2021", "25/04/2021"], {}, "2021-04-03"),
        (["03/04/2021", "04/25/2021"], {}, "2021-03-04"),
        (["03/04/2021"], {"date_order": "mdy"}, "2021-03-04"),
        (["04/25/2021", "25/04/2021"], {"date_order": "dmy"}, "no date"),
        (["03/04/21", "28/04/21"], {}, "2021-04-03"),
        (["03.04.61", "13.04.21"], {}, "1961-04-03"),
        (["21/04/03"], {"date_order": "ymd"}, "2021-04-03"),
        (["99/08/31", "107/08/31"], {}, "2010-08-31"),
        (["990831", "1070831"], {}, "2010-08-31"),
        (["99/08/31"], {"calendar": "roc"}, "2010-08-31"),
        (["13/04/30"], {"is_birth": True, "date_order": "dmy"}, "1930-04-13"),
        (["13/04/22"], {"is_birth": True, "date_order": "dmy", "latest_birth_year": 2005}, "1922-04-13"),
        (["22639", "43831"], {}, "1961-12-24"),
        (["21000"], {"date_numbers": "sas"}, "2017-06-30"),
        (["2000", "-365"], {"date_numbers": "sas"}, "1965-06-23"),
        (["1971", "1948"], {"date_numbers": "sas"}, "1971"),
        (["1814400000"], {"date_numbers": "sas"}, "2017-06-30T00:00:00"),
        (["1980", "43831"], {}, "1980"),
        (["-1"], {"has_iso": True}, "no date"),
    ],
)
def test_the_column_or_a_setting_settles_a_date(column, settings, first):
    assert read(column, **settings)[0] == first


@pytest.mark.parametrize(
    ("column", "settings", "message"),
    [
        (["03/04/2021"], {}, "3 April 2021 or 4 March 2021, and no other value settles it.\nSet sources.s.date_order"),
        (["13/04/2021", "04/13/2021"], {}, "different orders"),
        (["03/04/2021", "04/25/2021"], {"date_order": "dmy"}, "does not fit the order dmy"),
        (["13/04/21"], {}, "date_order to dmy or ymd"),
        (["21000"], {}, "date_numbers"),
        (["99/08/31"], {"in_taiwan": True}, "calendar"),
        (["28-Apr-22"], {"is_birth": True}, "1922 or in 2022"),
    ],
)
def test_an_ambiguous_column_is_refused_with_its_setting(column, settings, message):
    with pytest.raises(InputError, match=f'(?s)a.csv, column "d".*{message}'):
        read(column, **settings)


@pytest.mark.parametrize(
    ("written", "meaning"),
    [
        *((text, "9999-12-31") for text in ("12/31/9999", "31DEC9999:23:59:59", "99991231", "2958465", "9991231")),
        *((text, "9999-12-31") for text in ("31-DEC-99", "12/31/99", "31-DEC-4712", "31-DEC-99 12.00.00.000000 AM")),
        ("12/31/2099", "2099-12-31"),
        *((text, None) for text in ("1900-01-01 00:00:00.000", "Jan  1 1900 12:00AM", "12/30/1899", "1/0/1900")),
        *((text, None) for text in ("0001-01-01T00:00:00", "1753-01-01", "0000-00-00 00:00:00", "01-JAN-00", "N/A")),
        ("alive", "no date"),
    ],
)
def test_a_placeholder_is_no_date_and_neither_settles_nor_upsets_the_order(written, meaning):
    assert read([written, "25/04/2021"]) == [meaning, "2021-04-25"]
    with pytest.raises(InputError, match="no other value settles it"):
        read([written, "03/04/2021"])


def test_the_last_day_of_99_is_real_for_a_birth_and_among_its_neighbours_unless_it_is_heaped():
    assert read(["31-DEC-99"], is_birth=True) == ["1999-12-31"]
    assert read(["31-DEC-99", "02-NOV-99"])[0] == "1999-12-31"
    assert read(["31-DEC-99", "02-NOV-99"], heaped=["31-DEC-99"])[0] == "9999-12-31"
    assert read(["99/12/31", "107/08/31"])[0] == "2010-12-31"


@pytest.mark.parametrize("seed", range(60))
def test_a_column_is_read_right_or_refused_and_never_misread(seed):
    rng = random.Random(seed)
    style = rng.choice(
        ["%d/%m/%Y", "%m/%d/%Y", "%d.%m.%y", "%m-%d-%y", "%Y%m%d", "%d%m%Y", "%d %b %Y", "%b %d, %y", "%Y.%m.%d"]
    )
    days = [date(1940, 1, 1) + timedelta(rng.randrange(30000)) for _ in range(rng.randrange(1, 6))]
    try:
        found = read([day.strftime(style) for day in days])
    except InputError:
        assert style[1] != "Y" and "%b" not in style
    else:
        assert found == [day.isoformat() for day in days]


@pytest.mark.parametrize("seed", range(30))
def test_any_text_is_a_date_no_date_or_a_clear_error(seed):
    rng = random.Random(seed)
    pieces = ["0", "1", "12", "99", "107", "2017", "/", "-", ".", " ", ":", "T", "UN", "Mar", "年", "民國", "²", "٣"]
    for text in ("".join(rng.choices(pieces, k=rng.randrange(1, 8))) for _ in range(200)):
        try:
            (iso,) = read([text])
        except InputError:
            continue
        assert iso in (None, "no date") or iso[:4].isdecimal()


@pytest.mark.parametrize(
    ("values", "mark", "expected"),
    [
        (["61,5", "<0,5", "1.234,5", "1,234", "7"], None, ["61.5", "<0.5", "1234.5", "1.234", "7"]),
        (["1,234", "2.5", "1,234,567.5", "1.025"], None, ["1234", "2.5", "1234567.5", "1.025"]),
        (["1 234,5", "−3,2", "1,2,3"], None, ["1234.5", "-3.2", "1,2,3"]),
        (["1,234", "61,5"], "point", ["1234", "61,5"]),
        (["1.250", "13,2", "–6,5 %"], None, ["1250", "13.2", "-6.5 %"]),
        (["1.234"], "comma", ["1234"]),
    ],
)
def test_the_decimal_mark_is_read_from_the_values(values, mark, expected):
    found = rewrite_numbers(dict.fromkeys(values, "v"), mark, "a.csv", "sources.s")
    assert [found.get(value, value) for value in values] == expected


@pytest.mark.parametrize("values", [["1,234"], ["1.234", "61,5", "2500"], ["1,234", "2.5", "61,5"]])
def test_an_ambiguous_number_is_refused_with_its_setting(values):
    with pytest.raises(InputError, match=r'(?s)a.csv, column "v": 1.234 could be.*sources.s.decimal_mark'):
        rewrite_numbers(dict.fromkeys(values, "v"), None, "a.csv", "sources.s")
