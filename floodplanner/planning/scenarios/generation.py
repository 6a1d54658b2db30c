"""Synthetic floods: a smoothed, balanced bootstrap of the floods on record."""

import math
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from floodplanner.domain import schema
from floodplanner.domain.demand_checks import check_floods
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project, Scenario
from floodplanner.domain.right_of_way import give_way
from floodplanner.planning.scenarios.record import record_of

Floats: TypeAlias = NDArray[np.float64]
Integers: TypeAlias = NDArray[np.int64]

MOST_SCENARIOS = 50_000
GROWTH_LIMITS = (0.1, 10.0)
DEFAULT_SEED = 1

_SPREAD = 0.3
"""The standard deviation of each size factor's logarithm, with one flood on record."""
_EXCHANGED = 0.05
"""The share of floods that exchange one site's demand, which gives combinations of breaches not yet seen."""
_CALIBRATED_FROM = 10
"""With fewer demands than this, forcing their mean would take most of their variation away."""


def generate(project: Project, count: int, *, seed: int = DEFAULT_SEED, growth: float = 1) -> tuple[Scenario, ...]:
    """Equally likely floods in random order, with the record's breach frequencies and `growth` times its means."""
    check_options(count, seed, growth)
    record = _checked_record(project)
    floods, materials = record.floods(), [material.name for material in project.materials]
    random = np.random.default_rng(seed)
    # The kernel narrows as the record grows, at Silverman's rate.
    spread = _SPREAD * len(floods) ** -0.2
    models = _balanced(np.array(record.probabilities()), count, random)
    severity = _factors(spread, count, random)
    recorded = {site.name: _recorded(floods, site.name, materials) for site in project.sites}
    breaches = np.sum([units.any(axis=1) for units in recorded.values()], axis=0)[models]
    demands: list[dict[str, dict[str, int]]] = [{} for _ in range(count)]
    for site, units in recorded.items():
        base = units[models]
        others = breaches - base.any(axis=1)
        # Only floods with a breach elsewhere take part, so that none is left empty.
        exchanged = np.flatnonzero((others > 0) & (random.random(count) < _EXCHANGED))
        base[exchanged] = base[random.permutation(exchanged)]
        breaches = others + base.any(axis=1)
        factors = severity * _factors(spread, count, random)
        drawn = np.column_stack([_whole_units(column * growth, factors, random) for column in base.T])
        for flood in np.flatnonzero(drawn.any(axis=1)):
            demands[flood][site] = {name: n for name, n in zip(materials, drawn[flood].tolist(), strict=True) if n}
    name = tr("Synthetic {number}")
    return tuple(
        Scenario(name.format(number=number), demand, closures=floods[model].closures)
        for number, (demand, model) in enumerate(zip(demands, models, strict=True), 1)
    )


def events_as_scenarios(project: Project, *, growth: float = 1) -> tuple[Scenario, ...]:
    """Each past event as it was, times `growth`, to the nearest unit."""
    check_options(1, DEFAULT_SEED, growth)
    if not project.history:
        raise InputError(tr("There is no history. Import or enter past floods first."))
    return tuple(
        Scenario(
            event.name,
            {
                site: {name: math.floor(n * growth + 0.5) for name, n in row.items()}
                for site, row in event.demand.items()
            },
        )
        for event in _checked_record(project).history
    )


def check_options(count: int, seed: int, growth: float) -> None:
    if not 1 <= count <= MOST_SCENARIOS:
        raise InputError(tr("The number of scenarios must be from 1 to {most:,}.").format(most=MOST_SCENARIOS))
    if seed < 0:
        raise InputError(tr("The seed must be 0 or more."))
    least, most = GROWTH_LIMITS
    if not least <= growth <= most:
        message = tr("The growth factor must be from {least:g} to {most:g}. For 20% more demand, give 1.2.")
        raise InputError(message.format(least=least, most=most))


def _checked_record(project: Project) -> Project:
    """Costs and distances may still be missing: only the floods must be sound."""
    record = record_of(project)
    if not any(any(row.values()) for flood in record.floods() for row in flood.demand.values()):
        raise InputError(tr("There is no demand to draw on. Import a history, or enter one average scenario."))
    if errors := [problem for problem in check_floods(record) if not problem.warning]:
        raise InputError(errors)
    return record


def _recorded(floods: tuple[Scenario, ...], site: str, materials: list[str]) -> Floats:
    rows = (flood.demand.get(site, {}) for flood in floods)
    return np.array([[row.get(material, 0) for material in materials] for row in rows], dtype=float)


def _balanced(probabilities: Floats, count: int, random: np.random.Generator) -> Integers:
    """Which recorded flood each new one is modelled on. Each is used as often as its probability says, within one."""
    order = random.permutation(len(probabilities))
    return random.permutation(np.repeat(order, _apportioned(count, probabilities[order], random)))


def _factors(spread: float, count: int, random: np.random.Generator) -> Floats:
    """Log-normal, with a mean of 1."""
    return random.lognormal(-(spread**2) / 2, spread, count)


def _whole_units(base: Floats, factors: Floats, random: np.random.Generator) -> Integers:
    """One material at one site, flood by flood."""
    give_way()
    units, hit = np.zeros(len(base), dtype=np.int64), np.flatnonzero(base)
    if hit.size:
        sizes = base[hit] * factors[hit]
        total = round(base.sum() if hit.size >= _CALIBRATED_FROM else sizes.sum())
        # A breach keeps at least one unit, or rounding would make small breaches rarer.
        least = 1 if total >= hit.size else 0
        units[hit] = least + _apportioned(total - least * hit.size, np.maximum(sizes - least, 0.01), random)
    return np.minimum(units, int(schema.MOST_UNITS))


def _apportioned(total: int, weights: Floats, random: np.random.Generator) -> Integers:
    """Whole shares that add up to `total`, each rounded up or down at random so that it is right on average."""
    reached = np.cumsum(weights)
    marks: Floats = np.floor(reached / reached[-1] * total + random.random())
    return np.diff(np.minimum(marks, total), prepend=0).astype(np.int64)
