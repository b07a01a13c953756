"""Both names of each role work in every command that takes one."""

import pytest
from typer.testing import CliRunner

from medcomm.cli import listen
from medcomm.cli.main import app
from medcomm.tui import app as screen_app
from medcomm.tui.drill import launch

NAMES = [("scene", False), ("scribe", False), ("base", True), ("micn", True), ("MICN", True)]


@pytest.mark.parametrize("command", [["demo"], ["listen", "--typed"]])
@pytest.mark.parametrize(("name", "at_base"), NAMES)
def test_the_worksheet_opens_for_the_role(monkeypatch, command, name, at_base):
    screens = []
    monkeypatch.setattr(screen_app, "need_terminal", lambda: None)
    monkeypatch.setattr(listen, "_run", lambda screen, _: screens.append(screen))
    assert CliRunner().invoke(app, [*command, "--role", name]).exit_code == 0
    with screens[0].pipeline.incident as incident:
        assert incident.worksheet.opened.role == ("base" if at_base else "scene")


@pytest.mark.parametrize(("name", "at_base"), NAMES)
def test_a_drill_is_planned_for_the_role(monkeypatch, name, at_base):
    plans = []
    monkeypatch.setattr(launch, "run_drills", lambda plan, ask: plans.append(plan))
    assert CliRunner().invoke(app, ["drill", "--role", name]).exit_code == 0
    assert plans[0].role == ("micn" if at_base else "scribe")
