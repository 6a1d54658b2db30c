"""The truck that routes are found for, and the stretches that it may drive."""

from typing import NamedTuple

import numpy as np

from floodplanner.domain.project import Project
from floodplanner.domain.roads.records import Roads
from floodplanner.domain.roads.road_map import Mask, RoadMap

HEAVY_GOODS_T = 3.5
_UNKNOWN_LOAD_T = 15


class Truck(NamedTuple):
    """Laden, as the signs mean it."""

    weight_t: float
    height_m: float

    def fits(self, roads: RoadMap) -> Mask:
        """The stretches that it may drive in a flood, in at least one direction."""
        each = roads.stretches
        within = (each["max_weight_t"] >= np.float32(self.weight_t)) & (
            each["max_height_m"] >= np.float32(self.height_m)
        )
        banned = each["no_heavy_goods"] & (self.weight_t > HEAVY_GOODS_T)
        return np.asarray((each["forward"] | each["backward"]) & within & ~banned & ~each["ford"])

    def is_unwelcome(self, roads: RoadMap) -> Mask:
        """The stretches that it may use to get to a place, but not to pass through."""
        return np.asarray(roads.stretches["heavy_local_only" if self.weight_t > HEAVY_GOODS_T else "local_only"])


def heaviest_truck(project: Project, roads: Roads) -> Truck:
    """The Trucks sheet gives loads, and signs limit the whole vehicle. Unless the user knows better:

        laden weight = 1.5 * load + 1.25 t

    which makes 3.5 t of a 1.5 t load and 35 t of 22.5 t. The heights are the most that Taiwan allows each class.
    """
    loads = [truck.weight_t for truck in project.trucks if truck.weight_t and truck.fleet != 0]
    weight_t = roads.truck_weight_t or round(1.5 * max(loads, default=_UNKNOWN_LOAD_T) + 1.25, 1)
    return Truck(weight_t, roads.truck_height_m or (3.8 if weight_t > HEAVY_GOODS_T else 2.85))
