"""Proposing bed polls and scene counts. A read-back or correction amends its row; anything else is a new snapshot."""

from dataclasses import dataclass, field

from medcomm.incident.events import RowKind
from medcomm.parsing.certainty.evidence import Evidence
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.draft import Draft
from medcomm.parsing.figures.lists import FigureList
from medcomm.parsing.held import Held, held_fields
from medcomm.parsing.mentions import Mention
from medcomm.parsing.revising import revise


@dataclass(eq=False)
class Listing:
    """A hospital's beds in one poll, or a scene count."""

    row: str
    poll: int = 0
    held: dict[str, Held] = field(default_factory=dict)

    def value(self, key: str) -> str | None:
        return self.held[key].value if key in self.held else None


class Polls:
    """Takes one transmission's figures."""

    def __init__(self, draft: Draft, talk: Conversation) -> None:
        self._draft, self._talk = draft, talk
        self._listings: dict[RowKind, list[Listing]] = {}

    def take(self, lists: list[FigureList]) -> None:
        new = []
        for given in lists:
            if given.hospital is None:
                self._count(given)
                continue
            names = (given.hospital.value, *given.hospital.alternatives)
            last = next((each for each in reversed(self._of("beds")) if each.value("hospital") in names), None)
            if last and self._amends(last, given):
                given.hospital.used, given.hospital.rows = True, [last.row]
                self._fill(last, given.figures)
            elif last or [each.value for each in given.figures] != ["no"]:
                new.append([given.hospital, *given.figures])
        poll = self._poll_for({mentions[0].value for mentions in new}) if new else 0
        opened: dict[str, Listing] = {}
        for mentions in new:
            if mentions[0].value not in opened:
                opened[mentions[0].value] = self._open("beds", poll)
            self._fill(opened[mentions[0].value], mentions)

    def _of(self, kind: RowKind) -> list[Listing]:
        if kind not in self._listings:
            rows = self._talk.roster.worksheet.visible(kind)
            self._listings[kind] = [Listing(row.id, row.poll, held_fields(row, {})) for row in rows]
        return self._listings[kind]

    def _open(self, kind: RowKind, poll: int = 0) -> Listing:
        self._of(kind).append(listing := Listing(self._draft.open_row(kind, poll), poll))
        return listing

    def _poll_for(self, hospitals: set[str]) -> int:
        """A poll may be read out over several transmissions, but has each hospital once."""
        last = max((each.poll for each in self._of("beds")), default=0)
        polled = [each for each in self._of("beds") if each.poll == last]
        running = any(self._is_fresh(each, 3) for each in polled)
        return last if running and not any(each.value("hospital") in hospitals for each in polled) else last + 1

    def _count(self, given: FigureList) -> None:
        if {each.key for each in given.figures} == {"total"} and self._talk.roster.patients:
            given.figures[0].unused_because = "a check of the total"
            return
        last = next(reversed(self._of("count")), None)
        self._fill(last if last and self._amends(last, given) else self._open("count"), given.figures)

    def _amends(self, last: Listing, given: FigureList) -> bool:
        """Whether the figures repeat, correct or complete the last ones."""
        said, figures = (
            given.figures[0].said,
            {each.key: each for each in given.figures if given.hospital or each.key != "total"},
        )
        held = [last.held.get(key) for key in figures]
        differs = any(last.value(key) not in (None, figure.value) for key, figure in figures.items())
        corrects = said.has("correction") or bool(said.starting(0, "denial"))
        updating = said.has("update") and not corrects
        if list(figures) == ["diversion"]:
            return self._is_fresh(last) or not (differs or None in held)
        if not differs and None not in held:
            return not (updating and given.hospital and said.has("beds") and not self._is_fresh(last, 3))
        if corrects and (self._is_fresh(last, 4) or len(held) == 1):
            return True
        if not differs or any(each and each.cause == "disputed" for each in held):
            return self._is_fresh(last, 3)
        return self._is_fresh(last) and not updating

    def _fill(self, listing: Listing, mentions: list[Mention]) -> None:
        for mention in mentions:
            mention.used, mention.rows = True, [listing.row]
            mention.transmission = self._draft.transmission
            if held := revise(mention.key, listing.held.get(mention.key), mention, Evidence(), read_back=True):
                listing.held[mention.key] = self._draft.propose(listing.row, mention.key, held)

    def _is_fresh(self, listing: Listing, within: int = 2) -> bool:
        return any(self._talk.just_heard(held, within) for held in listing.held.values())
