"""The domain's frozen values as JSON values and back, led by their field names and types."""

import dataclasses
import datetime
import functools
import inspect
import math
import numbers
from collections.abc import Callable, Mapping
from types import NoneType, UnionType
from typing import Any, Literal, TypeAlias, Union, get_args, get_origin, get_type_hints

from floodplanner.domain.project import NO_ROAD, Lane
from floodplanner.domain.right_of_way import give_way

Decoder: TypeAlias = Callable[[Any], Any]

_PLAIN = (str, int)
_NO_ROAD = "x"
_LARGEST_WHOLE = 2**63


class MisfitError(ValueError):
    """A JSON value that is missing, unknown or of the wrong kind. `path` holds the keys that lead to it."""

    def __init__(self, *path: object) -> None:
        super().__init__()
        self.path = path


def encode(value: Any) -> Any:
    if value is None or isinstance(value, _PLAIN):
        return value
    # The commonest kinds come first, and the abstract ones last: the night's log is saved while the officer waits.
    if isinstance(value, datetime.datetime):
        return value.isoformat()
    if names := _field_names(value.__class__):
        give_way()
        return {name: encode(getattr(value, name)) for name in names}
    if isinstance(value, (tuple, list)):
        return [encode(item) for item in value]
    if isinstance(value, (dict, Mapping)):
        if isinstance(next(iter(value), None), tuple):
            return _encode_lanes(value)
        return {key: encode(item) for key, item in value.items()}
    if isinstance(value, float | numbers.Real):
        return plain_number(float(value))
    if isinstance(value, datetime.date):
        return f"{value.year:04}-{value:%m-%d}"
    return encode(value.item())  # One of NumPy's scalars.


@functools.cache
def _field_names(kind: Any) -> tuple[str, ...]:
    if dataclasses.is_dataclass(kind):
        return tuple(field.name for field in dataclasses.fields(kind))
    return getattr(kind, "_fields", ())


def plain_number(value: float) -> float:
    """50 rather than 50.0."""
    return int(value) if abs(value) < 2**53 and value == int(value) else float(value)


def _encode_lanes(lanes: Mapping[Lane, float]) -> dict[str, dict[str, object]]:
    rows: dict[str, dict[str, object]] = {}
    for (stockpile, site), length in lanes.items():
        rows.setdefault(stockpile, {})[site] = _NO_ROAD if length == NO_ROAD else plain_number(length)
    return rows


@functools.cache
def decoder(kind: Any) -> Decoder:
    """The inverse of `encode` for values of a type. It raises MisfitError."""
    origin, arguments = get_origin(kind), get_args(kind)
    if kind == int | str:
        return lambda value: value if type(value) is str else _whole(value)
    if origin in (Union, UnionType):
        (present,) = (decoder(argument) for argument in arguments if argument is not NoneType)
        return lambda value: None if value is None else present(value)
    if origin is Literal:
        return lambda value: _provided(value in arguments, value)
    if origin is tuple:
        return array_of(decoder(arguments[0]))
    if origin is Mapping:
        return _lanes if arguments[0] == Lane else _object_of(decoder(arguments[1]))
    if kind in (str, bool):
        return lambda value: _provided(type(value) is kind, value)
    scalars: dict[type, Decoder] = {int: _whole, float: _number, datetime.date: _date, datetime.datetime: _moment}
    return scalars.get(kind) or record_of(kind)


def record_of(kind: Any, **special: Decoder) -> Decoder:
    """Decodes a dataclass or named tuple; `special` gives the decoders of fields that are stored in their own way."""
    fields = {name: special.get(name) or decoder(hint) for name, hint in get_type_hints(kind).items()}
    required = [name for name, field in inspect.signature(kind).parameters.items() if field.default is field.empty]

    def decode(value: Any) -> Any:
        entries = _provided(type(value) is dict, value)
        if odd := [*(entries.keys() - fields.keys()), *(name for name in required if name not in entries)]:
            raise MisfitError(odd[0])
        return kind(**{name: within(name, fields[name], item) for name, item in entries.items()})

    return decode


def array_of(item: Decoder) -> Decoder:
    def decode(value: Any) -> tuple[Any, ...]:
        entries = _provided(type(value) is list, value)
        return tuple(within(position, item, entry) for position, entry in enumerate(entries))

    return decode


def within(key: object, decode: Decoder, value: Any) -> Any:
    try:
        return decode(value)
    except MisfitError as error:
        raise MisfitError(key, *error.path) from None


def _object_of(item: Decoder) -> Decoder:
    return lambda value: {key: within(key, item, entry) for key, entry in _provided(type(value) is dict, value).items()}


def _provided(fits: bool, value: Any) -> Any:
    if not fits:
        raise MisfitError
    return value


def _number(value: Any) -> Any:
    if type(value) is int:
        return _provided(abs(value) < _LARGEST_WHOLE, value)
    return _provided(type(value) is float and math.isfinite(value), value)


def _whole(value: Any) -> Any:
    whole = int(_number(value))
    return _provided(whole == value, whole)


def _date(value: Any) -> datetime.date:
    try:
        return datetime.date.fromisoformat(value)
    except (TypeError, ValueError):
        raise MisfitError from None


def _moment(value: Any) -> datetime.datetime:
    try:
        return datetime.datetime.fromisoformat(value)
    except (TypeError, ValueError):
        raise MisfitError from None


def _lanes(value: Any) -> dict[Lane, float]:
    rows = _object_of(_object_of(lambda length: NO_ROAD if length == _NO_ROAD else _number(length)))(value)
    return {(stockpile, site): length for stockpile, row in rows.items() for site, length in row.items()}
