import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def station_folder(tmp_path_factory, monkeypatch):
    """Keep every test out of the real station's settings and incidents."""
    folder = tmp_path_factory.mktemp("station")
    monkeypatch.setenv("MEDCOMM_HOME", str(folder))
    return folder


@pytest.fixture(autouse=True)
def no_desktop_session(monkeypatch):
    """Keep every test from asking the real desktop to stay awake."""
    monkeypatch.delenv("DBUS_SESSION_BUS_ADDRESS", raising=False)
