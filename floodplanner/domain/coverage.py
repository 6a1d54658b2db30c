"""Is the stock enough? Totals against each flood's demand, with roads and trucks left aside."""

from floodplanner.domain.findings import Coverage
from floodplanner.domain.loads import added_up
from floodplanner.domain.project import Project, Units
from floodplanner.domain.quantile import quantile


def coverage(project: Project, allocation: Units) -> tuple[Coverage, ...]:
    floods, probabilities = project.floods(), project.probabilities()
    rows = []
    for material in project.materials:
        stock = sum(row.get(material.name, 0) for row in allocation.values())
        totals = [sum(row.get(material.name, 0) for row in flood.demand.values()) for flood in floods]
        covered = 1 - sum(share for total, share in zip(totals, probabilities, strict=True) if total > stock)
        for_90, for_95 = quantile(totals, probabilities, 0.9), quantile(totals, probabilities, 0.95)
        rows.append(Coverage(material.name, stock, max(0.0, covered), for_90, for_95, max(totals)))
    return tuple(rows)


def share_covered(project: Project, allocation: Units) -> float:
    """The probability of the floods for which there is enough of every material. No more can be served in full."""
    stock, floods = added_up(allocation.values()), zip(project.floods(), project.probabilities(), strict=True)
    return sum(share for flood, share in floods if added_up(flood.demand.values()) <= stock)
