"""A flood night's orders as JSON for other programs. Every key is a promise: see docs/formats.md."""

import os
from datetime import datetime

from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.files.atomic import replacing
from floodplanner.files.json_text import write_json
from floodplanner.files.json_values import encode
from floodplanner.planning.night.timetable import from_the_log_alone

FORMAT = 1


def write_orders_json(dispatch: Dispatch, path: str | os.PathLike[str]) -> None:
    """Every trip in it starts at `at` or later, so that a program can check it against the log alone."""
    strict = from_the_log_alone(dispatch)
    situation = dispatch.situation
    document = {
        "format": FORMAT,
        "at": _time(situation.at),
        "stock": encode(situation.stock),
        "delivered": situation.delivered,
        "under_way": situation.under_way,
        "late": strict.late,
        "unserved": strict.unserved,
        "cost": round(strict.cost, 2),
        "changes": {change.vehicle: change.kind for change in dispatch.changes},
        "cures": encode(dispatch.cures),
        "trips": [
            {
                "vehicle": order.vehicle,
                "stockpile": order.stockpile,
                "site": order.site,
                "start": _time(order.start),
                "finish": _time(order.finish),
                "load": dict(order.load),
            }
            for order in strict.orders
        ],
    }
    with replacing(path) as file:
        write_json(file, document, depth=2)


def _time(moment: datetime) -> str:
    return moment.isoformat(timespec="seconds" if moment.second else "minutes")
