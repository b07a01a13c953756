"""YAML read as plain text values, remembering the line of each so that a mistake can be pointed at."""

import re
from collections.abc import Iterable, Iterator
from typing import TypeVar, get_args

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from medcomm.errors import MedcommError
from medcomm.incident.settings import plain_name, suggestion

Place = tuple[str | int, ...]
Model = TypeVar("Model", bound=BaseModel)

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
MOST_MISTAKES = 10
_DEEPEST = 20
# Word processors put these in; YAML knows only the plain ones.
_PLAIN = str.maketrans({"‘": "'", "’": "'", "“": '"', "”": '"', "\xa0": " ", "\u200b": None})
_PLAIN_WORDS = {
    "missing": "is missing",
    "int_parsing": "must be a whole number",
    "bool_parsing": "must be yes or no",
    "tuple_type": "must be a list, like [one, two]",
    "dict_type": "must be a set of `name: value` lines",
    "model_type": "must be a set of `name: value` lines",
    "string_type": "must be plain text",
    "string_too_short": "is empty",
    "too_short": "is empty",
    "string_pattern_mismatch": "is not written in the form that this setting takes",
}


class Document:
    """Every value stays text until a model reads it, so `no`, `2.10` and `0472` are never reinterpreted."""

    def __init__(self, text: str, origin: str) -> None:
        self._origin = origin
        self._lines: dict[Place, int] = {}
        text = text.translate(_PLAIN)
        self._written = text.split("\n")
        text = text.expandtabs(2)
        try:
            self._check_shape(yaml.parse(text, Loader=_LOADER))
            root = yaml.compose(text, Loader=_LOADER)
        except yaml.MarkedYAMLError as error:
            self._check_strays()
            mark = error.problem_mark or error.context_mark
            opened = error.context_mark
            within = f" ({error.context} from line {opened.line + 1})" if opened and opened is not mark else ""
            raise self._error(mark.line + 1 if mark else 1, f"{error.problem}{within}") from None
        except yaml.YAMLError:
            raise MedcommError(f"{origin} holds control characters. Save it as plain text.") from None
        if root is None:
            raise MedcommError(f"{origin} is empty.")
        self.data = self._plain(root, ())

    def validate(self, model: type[Model]) -> Model:
        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            raise self.mistakes_in(model, error)[0] from None

    def mistakes_in(self, model: type[BaseModel], error: ValidationError) -> list[MedcommError]:
        """Unknown names first, and without what only follows from another, as a missing name from a misspelt one."""
        found = sorted(error.errors(), key=lambda each: each["type"] != "extra_forbidden")[:MOST_MISTAKES]
        faulty = {each["loc"][:n] for each in found for n in range(len(each["loc"]))}
        misspelt = {each["loc"][:-1] for each in found if each["type"] == "extra_forbidden"}
        return [
            self._explained(model, each)
            for each in found
            if not (each["type"] == "missing" and each["loc"][:-1] in misspelt)
            and not (each["type"] == "too_short" and each["loc"] in faulty)
        ]

    def _explained(self, model: type[BaseModel], found: ErrorDetails) -> MedcommError:
        place = tuple(part for part in found["loc"] if part != "[key]")
        if found["type"] == "extra_forbidden" and found["input"] == "" and not self._has_colon(place):
            problem = "is not a setting. If it follows a comma in a name or text, put the whole of that in quotes"
        elif found["type"] == "extra_forbidden":
            problem = _not_a_setting(model, place)
        elif found["type"] == "literal_error":
            words = re.findall(r"'([^']*)'", found["msg"])
            problem = f"must be one of: {', '.join(words)}{suggestion(str(found['input']), words)}"
        else:
            problem = _PLAIN_WORDS.get(found["type"], found["msg"].replace("Input should", "should"))
        return self.mistake(place, problem.removeprefix("Value error, "))

    def mistake(self, place: Place, problem: str) -> MedcommError:
        # A model names a setting as the program spells it, which need not be how the file does.
        lines = {_plain_place(written): line for written, line in self._lines.items()} | self._lines
        parts = [part for n in range(len(place), 0, -1) for part in (place[:n], _plain_place(place[:n]))]
        line = next((lines[part] for part in parts if part in lines), 1)
        path = " > ".join(part if isinstance(part, str) else f"item {part + 1}" for part in place)
        return self._error(line, f"{path or 'the file'}: {problem}")

    def _has_colon(self, place: Place) -> bool:
        return any(f"{place[-1]}:" in line for line in self._written)

    def _error(self, line: int, problem: str) -> MedcommError:
        return MedcommError(f"{self._origin}, line {line}: {problem}{self._tab_near(line)}")

    def _tab_near(self, line: int) -> str:
        """A tab among lines indented with spaces looks right in an editor, so the message has to name it."""
        first = max(1, line - 1)
        near = enumerate(self._written[first - 1 : line + 1], first)
        tabbed = next((number for number, text in near if re.match(r" *\t\s*[^\s#]", text)), None)
        if tabbed and any(re.match(r" +[^\s#]", text) for text in self._written):
            return f"\nLine {tabbed} is indented with a tab. Use spaces, as the other lines do."
        return ""

    def _check_strays(self) -> None:
        """Name the lines that come along when a file is copied from a page, since the parser's words do not."""
        for number, text in enumerate(self._written, 1):
            if stray := re.match(r"\s*(```|//)", text):
                raise self._error(number, f"delete this line, which starts with {stray[1]}") from None

    def _check_shape(self, events: Iterable[yaml.Event]) -> None:
        """Refuse what would let a small file take unbounded time or stack."""
        depth = 0
        for event in events:
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            line = event.start_mark.line + 1 if event.start_mark else 1
            if isinstance(event, yaml.AliasEvent):
                raise self._error(line, "a value that starts with * must be put in quotes")
            if depth > _DEEPEST:
                raise self._error(line, "lists are nested too deeply")

    def _plain(self, node: yaml.Node, place: Place) -> object:
        if isinstance(node, yaml.MappingNode):
            mapping: dict[str, object] = {}
            for key, value in node.value:
                name, line = str(key.value), key.start_mark.line + 1
                if name in mapping:
                    raise self._error(line, f"{name} is already given on line {self._lines[*place, name]}")
                self._lines[*place, name] = line
                mapping[name] = self._plain(value, (*place, name))
            return mapping
        if isinstance(node, yaml.SequenceNode):
            self._lines |= {(*place, index): item.start_mark.line + 1 for index, item in enumerate(node.value)}
            return [self._plain(item, (*place, index)) for index, item in enumerate(node.value)]
        return node.value


def _plain_place(place: Place) -> Place:
    return tuple(plain_name(part) if isinstance(part, str) else part for part in place)


def _not_a_setting(model: type[BaseModel], place: Place) -> str:
    """What to say of an unknown name: where it belongs, what it is near to, or else what may stand there."""
    name, here = plain_name(str(place[-1])), model
    for part in place[:-1]:
        if isinstance(part, str) and part in here.model_fields:
            here = next(_models(here.model_fields[part].annotation), here)
    homes = [
        f"under {setting}"
        for setting, field in model.model_fields.items()
        if any(name in inner.model_fields for inner in _models(field.annotation))
    ]
    if name in model.model_fields:
        homes.insert(0, "at the start of a line")
    if homes:
        return f"is not a setting here; it belongs {' or '.join(homes)}"
    near = suggestion(name, here.model_fields) or f"; the settings here are: {', '.join(here.model_fields)}"
    return f"is not a setting{near}"


def _models(annotation: object) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for part in get_args(annotation):
        yield from _models(part)
