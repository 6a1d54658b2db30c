"""Other floods that could as well have been generated: from the same history, and from resamples of it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from floodplanner.domain.origin import is_generated
from floodplanner.domain.project import Event, Project, Scenario
from floodplanner.planning.scenarios.generation import GROWTH_LIMITS, generate

MOST_FLOODS = 600
"""In one set. Larger sets would leave time for too few of them."""
_FIRST_SEED = 2**40
"""Far from any seed that a user types, so that the floods are new."""


def unseen_sets(project: Project, count: int) -> Iterator[tuple[bool, tuple[Scenario, ...]]]:
    """Each set, and whether its events were resampled. Two in three are, where there are events to resample.

    Only the generated floods are drawn anew: one that was added by hand stays, and so do the closures.
    """
    floods = [replace(each, probability=p) for each, p in zip(project.floods(), project.probabilities(), strict=True)]
    generated, by_hand = ([each for each in floods if is_generated(each) == wanted] for wanted in (True, False))
    if not _mean_demand(generated):
        return
    events = [event for event in project.history if _mean_demand([event])]
    # Generating keeps the history's mean, so what the floods have beyond it is the growth that was asked for.
    growth = _mean_demand(generated) / _mean_demand(project.history) if events else 1
    growth = min(max(growth, GROWTH_LIMITS[0]), GROWTH_LIMITS[1])
    replaced = generated[:MOST_FLOODS]
    share = sum(flood.probability or 0 for flood in generated) / len(replaced)
    equal = tuple(Scenario(flood.name, flood.demand) for flood in generated)
    for number in range(count):
        seed, resampled = _FIRST_SEED + number, len(events) > 1 and number % 3 > 0
        history = _resample(project.history, seed) if resampled else project.history
        record = replace(project, history=history if events else (), scenarios=equal)
        fresh = zip(replaced, generate(record, len(replaced), seed=seed, growth=growth), strict=True)
        yield resampled, (*(replace(old, demand=new.demand, probability=share) for old, new in fresh), *by_hand)


def _resample(history: Sequence[Event], seed: int) -> tuple[Event, ...]:
    """As many events, drawn with replacement (the bootstrap). A draw with no demand at all is made again."""
    random = np.random.default_rng(seed)
    while True:
        drawn = [history[at] for at in random.integers(len(history), size=len(history))]
        if _mean_demand(drawn):
            return tuple(Event(str(number), event.demand) for number, event in enumerate(drawn))


def _mean_demand(floods: Sequence[Scenario | Event]) -> float:
    return sum(sum(row.values()) for flood in floods for row in flood.demand.values()) / len(floods)
