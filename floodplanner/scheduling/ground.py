"""One flood's roads as plain lists, which Python loops index far faster than arrays."""

import copy
import math
from weakref import WeakKeyDictionary

import numpy as np

from floodplanner.formulation.instance import Instance

_made: WeakKeyDictionary[Instance, dict[int, "Ground"]] = WeakKeyDictionary()


class Ground:
    def __init__(self, instance: Instance, s: int) -> None:
        roads = instance.roads(s)
        self.steps = instance.steps
        self.out: list[list[int]] = instance.out_steps.tolist()
        self.back: list[list[int]] = instance.back_steps.tolist()
        self.km: list[list[float]] = instance.km.tolist()
        self.open: list[list[bool]] = roads.tolist()
        self.home: list[int] = np.where(roads, instance.km, math.inf).argmin(axis=0).tolist()
        """[j]: the nearest stockpile."""
        self.departures: list[int] = instance.departures.tolist()
        self.arrivals: list[int] = instance.arrivals.tolist()
        self.km_cost: list[float] = instance.truck_km_cost.tolist()
        self.truck_cost: list[float] = instance.truck_cost.tolist()

    def at_no_extra_cost(self) -> "Ground":
        """Where km are paid for, with only the shortest ways back left open to empty trucks."""
        if not any(self.km_cost):
            return self
        ground = copy.copy(self)
        ground.open = [
            [is_open and km[j] <= self.km[self.home[j]][j] for j, is_open in enumerate(row)]
            for row, km in zip(self.open, self.km, strict=True)
        ]
        return ground

    @staticmethod
    def of(instance: Instance, s: int) -> "Ground":
        grounds, number = _made.setdefault(instance, {}), int(instance.map_of[s])
        if number not in grounds:
            grounds[number] = Ground(instance, s)
        return grounds[number]
