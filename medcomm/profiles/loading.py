"""Finding a profile by name or path, and reading it."""

from functools import lru_cache
from itertools import islice
from pathlib import Path

from pydantic import ValidationError

from medcomm.errors import MedcommError
from medcomm.folders import bundled, station
from medcomm.profiles.located_yaml import MOST_MISTAKES, Document
from medcomm.profiles.profile import Profile
from medcomm.textfiles import read_text

DEFAULT = "ventura"
LARGEST_PROFILE = 500_000


def profile_key(name: str) -> str:
    """ "El Dorado" and "el_dorado" both name el-dorado."""
    return "-".join(name.lower().replace("_", " ").split())


def known_profiles() -> dict[str, Path]:
    """The bundled counties and those in the station's profiles folder, by name."""
    folders = (bundled("grammars/counties"), station("profiles"))
    return {profile_key(path.stem): path for folder in folders for path in sorted(folder.glob("*.yaml"))}


def find_profile(name: str) -> Path:
    known = known_profiles()
    if listed := known.get(profile_key(name)):
        return listed
    path = Path(name).expanduser()
    if not path.exists():
        raise MedcommError(
            f"There is no profile {name}. Give the path of a profile file, or one of: {', '.join(known)}."
        )
    return path


def profile_text(name: str) -> str:
    """The checked text of a profile. An incident keeps it, so that it opens the same wherever it goes."""
    path = find_profile(name)
    text = read_text(path, LARGEST_PROFILE)
    parse_profile(text, str(path))
    return text


def load_profile(name: str = DEFAULT) -> Profile:
    path = find_profile(name)
    return parse_profile(read_text(path, LARGEST_PROFILE), str(path))


def check_profile(name: str) -> Profile:
    """As `load_profile`, but its error lists the mistakes that can be found together, one a line."""
    path = find_profile(name)
    document = Document(read_text(path, LARGEST_PROFILE), str(path))
    try:
        profile = Profile.model_validate(document.data)
        mistakes = [document.mistake(*each) for each in islice(profile.mistakes(), MOST_MISTAKES)]
    except ValidationError as error:
        mistakes = document.mistakes_in(Profile, error)
    if mistakes:
        raise MedcommError("\n".join(map(str, mistakes)))
    return profile


@lru_cache(maxsize=8)
def parse_profile(text: str, origin: str = "The incident's profile") -> Profile:
    document = Document(text, origin)
    profile = document.validate(Profile)
    for place, problem in profile.mistakes():
        raise document.mistake(place, problem)
    return profile
