"""Print each dependency pinned to the lower bound that pyproject.toml states, as constraints for pip."""

import tomllib
from pathlib import Path

from packaging.requirements import Requirement


def lowest(requirement: Requirement) -> str:
    bounds = [each.version for each in requirement.specifier if each.operator in (">=", "==")]
    if len(bounds) != 1:
        raise SystemExit(f"{requirement.name} needs one lower bound in pyproject.toml.")
    return f"{requirement.name}=={bounds[0]}" + (f"; {requirement.marker}" if requirement.marker else "")


if __name__ == "__main__":
    project = tomllib.loads((Path(__file__).resolve().parents[1] / "pyproject.toml").read_text("utf-8"))["project"]
    print(*(lowest(Requirement(each)) for each in project["dependencies"]), sep="\n")
