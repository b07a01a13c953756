"""The two ends of the radio. Each is known by its place (scene, base) and by its person (scribe, micn)."""

from medcomm.errors import MedcommError
from medcomm.incident.events import Role

_PLACES: dict[str, Role] = {"scene": "scene", "scribe": "scene", "base": "base", "micn": "base"}
PERSONS: dict[Role, str] = {"scene": "scribe", "base": "micn"}


def role_named(name: str) -> Role:
    """The role with either of its names, in any case."""
    try:
        return _PLACES[name.strip().lower()]
    except KeyError:
        raise MedcommError(f"There is no role {name}. Choose scene (or scribe), or base (or micn).") from None


def saved_role(name: str) -> Role:
    """The role in the station's settings, where anything unknown means the scene."""
    return _PLACES.get(name.strip().lower(), "scene")
