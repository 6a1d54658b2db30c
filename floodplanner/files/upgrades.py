"""Bringing a project file of an older format up to today's, one format at a time.

A field with a default may be added to any saved class within a format: a file that lacks its key gets the default.
Renaming a key, or changing what it means, takes a new format and a step in `UPGRADES`.
"""

import hashlib
import json
from collections.abc import Callable
from typing import Any, TypeAlias

from floodplanner.domain.right_of_way import give_way
from floodplanner.files.json_values import encode

Document: TypeAlias = dict[str, Any]

_SEASON_TABLES = (
    "settings", "materials", "stockpiles", "sites", "trucks", "distances_km", "travel_min", "scenarios", "history",
    "allocations", "minimum_stock", "transfer_km",
)  # fmt: skip


def season_digest(inputs: Document) -> str:
    """Format 2's `planned_for`, of the tables that bear on the season's plan, as the file holds them.

    The verifier cannot tell that a plan has ceased to be optimal, as when a script has raised a capacity.
    """
    digest = hashlib.sha256()
    for name in _SEASON_TABLES:
        for row in _rows(inputs.get(name, [])):
            give_way()
            digest.update(json.dumps([name, row], sort_keys=True).encode())
    return digest.hexdigest()


def _rows(table: Any) -> Any:
    return sorted(table.items()) if isinstance(table, dict) else table


def _from_1_to_2(document: Document) -> Document:
    """All that format 2 adds is optional. Only `planned_for` differs: format 1 digested every table, unnamed."""
    if document.get("plan") is None:
        return document
    try:
        inputs, digest = encode(document["project"]), hashlib.sha256()
        for _, table in sorted(inputs.items()):
            for row in _rows(table):
                digest.update(json.dumps(row, sort_keys=True).encode())
    except (AttributeError, TypeError, ValueError, OverflowError, RecursionError):
        return document  # The inputs are damaged, and reading them will say where.
    is_current = document.get("planned_for") == digest.hexdigest()
    return document | {"planned_for": season_digest(inputs) if is_current else None}


UPGRADES: dict[int, Callable[[Document], Document]] = {1: _from_1_to_2}
"""Each takes a document of its format to the next."""
FORMAT = max(UPGRADES) + 1


def upgraded(document: Document) -> Document:
    for version in range(document["format"], FORMAT):
        document = UPGRADES[version](document) | {"format": version + 1}
    return document
