"""A small incident to seed the fuzzers, and what the commands do with one."""

from pathlib import Path

from medcomm.forms.closing import balances, open_items, read_back
from medcomm.forms.data import json_bytes, table_bytes
from medcomm.forms.snapshot import take_snapshot
from medcomm.incident.alerts import alerts
from tests.forms.scenes import Scene

PROFILE = Path(__file__).with_name("seed_profile.yaml")


def seed_scene(path=None):
    """An incident with every kind of entry."""
    scene = Scene(path, str(PROFILE))
    scene.type("incident", incident_name="Pier", level="1")
    scene.poll(1, HGH=(1, 2))
    scene.confirm(kind="count", immediate="2")
    first = scene.confirm(tag="0472", age="8mo", category="immediate", destination="HGH", departed="14:32")
    second = scene.hear(clip=b"fLaC", doubtful=["tag"], tag="4721", gender="F")
    third = scene.type(age="34", injuries="José's burn", eta="5")
    scene.do("reject", second, "gender")
    scene.do("move", third, "age", second)
    scene.do("merge", scene.hear(kind="loose", unit="MED1"), first)
    scene.do("remove", third)
    scene.do("undo")
    scene.do("dismiss", 1)
    scene.do("note", "A gap.")
    scene.do("add_hospital", "NEW", "New")
    scene.do("hand_over", "Lee")
    scene.do("finish")
    scene.do("reopen")
    return scene


def show_and_export(record, deidentify=False):
    """Work out what the screen and the text exports need from a record, and return its snapshot."""
    for view in (alerts, open_items, balances, read_back):
        view(record.worksheet)
    snapshot = take_snapshot(record, deidentify)
    json_bytes(snapshot)
    table_bytes(snapshot)
    return snapshot
