"""Which stretches hang together."""

from collections.abc import Collection
from functools import cached_property
from typing import Any

import numpy as np

from floodplanner.domain.roads.road_map import Floats, Ints, Kind, Mask, RoadMap

_SCRAP_M = 3000
"""A shorter network that nothing links to the rest is a gap in the map, and no island."""


class Connections:
    """Each mask has one entry for each stretch."""

    def __init__(self, roads: RoadMap, drivable: Mask, graph: Any) -> None:
        """`graph` has an arc for each way that the truck may drive a stretch."""
        import rustworkx

        self._roads, self.drivable = roads, drivable
        start, end = roads.stretches["start"], roads.stretches["end"]
        group = self._numbered(rustworkx.strongly_connected_components(graph))
        within = drivable & (group[start] == group[end])
        largest = np.bincount(group[start], roads.length_m * within).argmax()
        self.main: Mask = within & (group[start] == largest)
        """The largest network in which the truck gets from everywhere to everywhere."""
        hub = int(np.argmax(group == largest))
        after, before = (
            np.isin(np.arange(roads.junctions), [hub, *reach(graph, hub)])
            for reach in (rustworkx.descendants, rustworkx.ancestors)
        )
        forward = roads.stretches["forward"]
        self.reached_from_main: Mask = drivable & after[np.where(forward, start, end)]
        self.leads_to_main: Mask = drivable & before[np.where(forward, end, start)]

    @cached_property
    def joined_to_main(self) -> Mask:
        """By roads that the truck may drive, were none of them one-way."""
        group = self._groups(self.drivable)
        return self.drivable & np.isin(group, group[self.main][:1])

    @cached_property
    def scraps(self) -> Mask:
        """Short networks that are not linked to the main one even by a ferry or a weak bridge."""
        is_road = self._roads.stretches["kind"] != Kind.RIVER
        group = self._groups(is_road)
        length_m: Floats = np.bincount(group, self._roads.length_m * is_road)[group].astype(float)
        return (length_m < _SCRAP_M) & ~np.isin(group, group[self.main][:1])

    def _groups(self, links: Mask) -> Ints:
        import rustworkx

        start, end = self._roads.stretches["start"], self._roads.stretches["end"]
        graph: Any = rustworkx.PyGraph()
        graph.add_nodes_from([None] * self._roads.junctions)
        graph.add_edges_from_no_data(zip(start[links].tolist(), end[links].tolist(), strict=True))
        return np.asarray(self._numbered(rustworkx.connected_components(graph))[start])

    def _numbered(self, groups: Collection[Collection[int]]) -> Ints:
        """The number of each junction's group."""
        numbers = np.empty(self._roads.junctions, np.int64)
        for number, members in enumerate(groups):
            numbers[list(members)] = number
        return numbers
