"""Is the stock enough? Totals against each flood's demand, with roads and trucks left aside."""

from floodplanner.domain.findings import Coverage
from floodplanner.domain.project import Project, Units


def coverage(project: Project, allocation: Units) -> tuple[Coverage, ...]:
    floods, probabilities = project.floods(), project.probabilities()
    rows = []
    for material in project.materials:
        stock = sum(row.get(material.name, 0) for row in allocation.values())
        totals = [sum(row.get(material.name, 0) for row in flood.demand.values()) for flood in floods]
        ranked = sorted(zip(totals, probabilities, strict=True))
        covered = min(1.0, sum(probability for total, probability in ranked if total <= stock))
        rows.append(Coverage(material.name, stock, covered, _need(ranked, 0.9), _need(ranked, 0.95), max(totals)))
    return tuple(rows)


def _need(ranked: list[tuple[int, float]], share: float) -> int:
    reached = 0.0
    for total, probability in ranked:
        reached += probability
        if reached >= share - 1e-9:
            return total
    return ranked[-1][0]
