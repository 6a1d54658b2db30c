"""The paper's model of a project, for those who want to count it or to hand it to a solver of their own."""

from collections.abc import Iterator

from floodplanner.algorithms import network_method
from floodplanner.domain.project import Project
from floodplanner.formulation import paper_network
from floodplanner.planning.conclusion import floods_of, require_sound


def network_size(project: Project) -> tuple[int, int]:
    """Variables and constraints."""
    require_sound(project)
    return paper_network.size(floods_of(project)[1])


def mps_lines(project: Project) -> Iterator[str]:
    """The first columns are the allocation, stockpile by stockpile and within each by material."""
    require_sound(project)
    return network_method.export(floods_of(project)[1])
