import pytest

from medcomm import MedcommError
from medcomm.incident.typed import read_typed
from medcomm.profiles.loading import load_profile

VENTURA = load_profile()


@pytest.mark.parametrize(
    ("key", "typed", "value"),
    [
        ("tag", " 0472 ", "0472"),
        ("tag", "#47-21", "4721"),
        ("tag", "４７２１", "4721"),
        ("age", "034", "34"),
        ("age", "34 y/o", "34"),
        ("age", "8m", "8mo"),
        ("age", "3 weeks old", "3wk"),
        ("gender", "f", "F"),
        ("gender", "Male", "M"),
        ("category", "d", "delayed"),
        ("category", "RED", "immediate"),
        ("category", "dec", "deceased"),
        ("trauma_step", "2,4", "2.4"),
        ("trauma_step", "n", "none"),
        ("destination", "vcmc", "VCMC"),
        ("destination", "los r", "LRHMC"),
        ("destination", "Saint John’s Oxnard", "SJRMC"),
        ("unit", "481", "MED481"),
        ("unit", "medic 481", "MED481"),
        ("unit", "copter 9", "COPTER9"),
        ("unit", "Bus 2", "BUS2"),
        ("eta", "12 min", "12"),
        ("departed", "948", "09:48"),
        ("departed", "2:32 pm", "14:32"),
        ("departed", "12.05am", "00:05"),
        ("level", "ii", "2"),
        ("notes", "  [b]José\x1b ", "[b]José\ufffd"),
        ("age", "", ""),
    ],
)
def test_accepted(key, typed, value):
    assert read_typed(key, typed, VENTURA)[0] == value


def test_a_serial_is_kept_whole():
    assert read_typed("tag", "a 8841-5864", VENTURA) == ("5864", "A88415864")
    assert read_typed("tag", "CA0012344721K", VENTURA) == ("4721", "CA0012344721K")
    assert read_typed("tag", "7" * 30, VENTURA) == ("7777", "7" * 30)


@pytest.mark.parametrize(
    ("key", "typed", "says"),
    [
        ("tag", "472", "four digits"),
        ("tag", "4721m", "four digits"),
        ("age", "340", "age like"),
        ("category", "de", "delayed or deceased"),
        ("category", "critical", "Status is one of"),
        ("trauma_step", "5", "Step is"),
        ("destination", "st johns", "SJRMC or PVH"),
        ("destination", "Fresno", "No hospital"),
        ("departed", "25:00", "time like"),
        ("immediate", "-1", "number from 0"),
        ("notes", "x" * 2001, "limit"),
    ],
)
def test_refused_with_the_reason(key, typed, says):
    with pytest.raises(MedcommError, match=says):
        read_typed(key, typed, VENTURA)
