"""What a project keeps of a flood night: its vehicles, its log, and the orders that were issued."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal, TypeAlias

from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.roads.records import Point

Load: TypeAlias = Mapping[str, int]
"""Whole units by material."""

EntryKind: TypeAlias = Literal[
    "request", "departed", "delivered", "returned", "out of service", "in service", "closed", "opened", "received",
    "counted", "breach", "priority",
]  # fmt: skip

_KIND_NAMES: Mapping[EntryKind, str] = {
    "request": tr_later("request"),
    "departed": tr_later("departed"),
    "delivered": tr_later("delivered"),
    "returned": tr_later("returned"),
    "out of service": tr_later("out of service"),
    "in service": tr_later("in service"),
    "closed": tr_later("closed"),
    "opened": tr_later("opened"),
    "received": tr_later("received"),
    "counted": tr_later("counted"),
    "breach": tr_later("breach"),
    "priority": tr_later("priority"),
}
ENTRY_KINDS = tuple(_KIND_NAMES)


def kind_name(kind: EntryKind) -> str:
    """The kind of entry in the user's language."""
    return tr(_KIND_NAMES[kind])


@dataclass(frozen=True)
class Vehicle:
    """One real truck."""

    name: str
    """A plate, or any name."""
    truck: str = ""
    """Its type."""
    stockpile: str = ""
    """Where it starts the night."""
    driver: str = ""
    phone: str = ""


@dataclass(frozen=True)
class Entry:
    """One row of the log. Times are local, with no time zone; a name that does not apply is blank."""

    time: datetime
    kind: EntryKind
    request: str = ""
    vehicle: str = ""
    stockpile: str = ""
    site: str = ""
    due: datetime | None = None
    note: str = ""
    units: Load = field(default_factory=dict)
    """A material that is absent was left blank, which in a count is not the same as 0."""
    point: Point | None = None
    """Of a new breach, or on a stretch of road that closes or opens."""

    @property
    def minute(self) -> datetime:
        """Entries count in the order of this, and within one minute in the order of the log."""
        return self.time.replace(second=0, microsecond=0)


@dataclass(frozen=True)
class Order:
    """One trip that a vehicle is to make."""

    vehicle: str
    stockpile: str
    site: str
    start: datetime
    """When loading begins."""
    finish: datetime
    """When unloading ends."""
    load: Load
    trip: int = 0
    """Which of the vehicle's departures of the night this will be, from 1."""

    def is_same_job(self, other: "Order") -> bool:
        """Whether the two differ in nothing but their times."""
        return (self.stockpile, self.site, dict(self.load)) == (other.stockpile, other.site, dict(other.load))


@dataclass(frozen=True)
class Issue:
    """The orders as the drivers were given them. Each issue replaces the one before."""

    number: int
    time: datetime
    orders: tuple[Order, ...] = ()
    to_call: tuple[str, ...] = ()
    """The vehicles whose orders changed, and whose drivers have not yet been told."""
    basis: str = ""
    """`Situation.basis` at the time: while it stays the same, there is no news."""
    closed: tuple[str, ...] = ()
    """The point of each stretch of road that was closed at the time, and that the orders therefore name."""
