"""Declaring keys, and reading the declarations back for the footer, the help, the palette and the quick card."""

from collections.abc import Iterable

from textual.binding import Binding, BindingType

CHECKING = Binding.Group("Check what was heard")
MOVING = Binding.Group("Get around")
PATIENTS = Binding.Group("Patients")
INCIDENT = Binding.Group("The incident and the station")
HOSPITALS = Binding.Group("The base hospital")
SHEETS = Binding.Group("The scene's other sheets")
COLUMNS = ((CHECKING, MOVING, HOSPITALS), (PATIENTS, INCIDENT, SHEETS))
"""As the help and the quick card set them side by side."""
GROUPS = (CHECKING, MOVING, PATIENTS, INCIDENT, HOSPITALS, SHEETS)

_SHOWN = {"escape": "Esc", "delete": "Del", "left": "←", "right": "→", "up": "↑", "down": "↓"}


def bind(
    keys: str,
    action: str,
    hint: str = "",
    explained: str = "",
    group: Binding.Group | None = None,
    *,
    shown: str = "",
    priority: bool = False,
) -> Binding:
    """A binding that Caps Lock does not change. `hint` is for the footer, and `explained` for the help and palette."""
    names = keys.split(",")
    capitals = [name.upper() for name in names if len(name) == 1 and name.isalpha()]
    return Binding(
        ",".join(names + capitals),
        action,
        hint,
        key_display=shown or key_name(names[0]),
        tooltip=explained,
        group=group,
        priority=priority,
    )


def key_name(key: str) -> str:
    """A key as the screen and the manual write it: "e", "Esc", "Ctrl+O"."""
    return _SHOWN.get(key) or (key if len(key) == 1 else key.title())


def explained(bindings: Iterable[BindingType]) -> list[Binding]:
    """The bindings that the help lists, group by group."""
    listed = [each for each in bindings if isinstance(each, Binding) and each.tooltip and each.group]
    return sorted(listed, key=lambda each: GROUPS.index(each.group or CHECKING))
