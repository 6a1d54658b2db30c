"""Synthetic flood nights, the same in every run."""

import math
import random
from dataclasses import replace
from datetime import datetime, timedelta

from floodplanner.domain.night.records import Entry, Vehicle
from floodplanner.domain.project import CURRENT, Material, Project, Settings, Site, Stockpile, TruckType

DUSK = datetime(2026, 8, 7, 21, 40)
MATERIALS = (
    Material("2-ton block", 2, 2.7, 672, 30, 0),
    Material("5-ton block", 5, 6.1, 860, 70, 0),
    Material("Sand bags", 0.11, 0.1, 420, 2, 0),
)
TRUCKS = (TruckType("Truck", 10, 26.6, cost_per_km=15), TruckType("Trailer", 21, 40, cost_per_km=24))


def night(seed: int, size: int = 1, hours: float = 7, stock: float = 2.5, closed: float = 0.05) -> Project:
    """For each `size`, seven vehicles and four requests of about 130 t, due within about `hours`.

    `stock` is a multiple of what is requested, and `closed` the share of the lanes that are.
    """
    rng, spread = random.Random(seed), math.sqrt(size)
    stockpiles, sites = (
        [f"S{n + 1}" for n in range(round(6 * spread))],
        [f"E{n + 1}" for n in range(round(10 * spread))],
    )
    places = {name: (rng.uniform(0, 35), rng.uniform(0, 35)) for name in (*stockpiles, *sites)}
    km = {(i, j): round(2 + 1.3 * math.dist(places[i], places[j]), 1) for i in stockpiles for j in sites}
    requests = [
        Entry(
            DUSK, "request", f"R{n + 1}", site=rng.choice(sites),
            due=DUSK + timedelta(minutes=round(60 * hours * rng.uniform(0.4, 1.6))),
            units={each.name: rng.randint(most // 3, most) for each, most in zip(MATERIALS, (45, 21, 27), strict=True)},
        )
        for n in range(4 * size)
    ]  # fmt: skip
    held: dict[str, dict[str, int]] = {name: {} for name in stockpiles}
    for material in MATERIALS:
        shares = [rng.random() ** 2 for _ in stockpiles]
        total = stock * sum(request.units[material.name] for request in requests)
        for name, share in zip(stockpiles, shares, strict=True):
            held[name][material.name] = round(total * share / sum(shares))
    closures = [Entry(DUSK, "closed", stockpile=i, site=j) for i, j in km if rng.random() < closed]
    return Project(
        Settings("Synthetic night", "NTD", 12),
        tuple(replace(each, available=sum(row[each.name] for row in held.values())) for each in MATERIALS),
        tuple(map(Stockpile, stockpiles)),
        tuple(map(Site, sites)),
        TRUCKS,
        km,
        allocations={CURRENT: held},
        vehicles=tuple(Vehicle(f"V{n + 1}", TRUCKS[n % 7 > 4].name, rng.choice(stockpiles)) for n in range(7 * size)),
        log=(*requests, *closures),
    )
