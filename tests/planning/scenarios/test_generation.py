import dataclasses

import numpy as np
import pytest

from floodplanner.domain.errors import InputError
from floodplanner.domain.project import Closure, Event
from floodplanner.planning.scenarios.generation import events_as_scenarios, generate
from tests.builders import block, flood, valley
from tests.files.examples import district


def with_history(*floods, **changes):
    return valley(history=tuple(Event(each.name, each.demand) for each in floods), **changes)


def units(project, floods):
    """By flood, site and material."""
    sites, materials = project.sites, project.materials
    return np.array([[[f.demand.get(s.name, {}).get(m.name, 0) for m in materials] for s in sites] for f in floods])


@pytest.fixture(scope="module", params=[1, 2, 3])
def past_and_drawn(request):
    project = district()
    return units(project, project.history), units(project, generate(project, 1200, seed=request.param))


def test_breach_frequencies_are_kept(past_and_drawn):
    past, drawn = past_and_drawn
    assert drawn.any(axis=2).mean(axis=0) == pytest.approx(past.any(axis=2).mean(axis=0))


def test_mean_demands_are_kept(past_and_drawn):
    past, drawn = past_and_drawn
    assert drawn.mean(axis=0) == pytest.approx(past.mean(axis=0))


def test_sites_still_flood_together(past_and_drawn):
    past, drawn = (np.corrcoef(each.any(axis=2).T) for each in past_and_drawn)
    assert past[2, 3] > 0.4, "two neighbours on one river"
    assert np.abs(drawn - past).max() < 0.13


def test_some_floods_exceed_the_worst_on_record_but_not_wildly(past_and_drawn):
    past, drawn = (each.sum(axis=(1, 2)) for each in past_and_drawn)
    assert 0.01 < (drawn > past.max()).mean() < 0.08
    assert drawn.max() < 2 * past.max()


def test_new_combinations_of_breaches_appear_and_no_flood_is_empty(past_and_drawn):
    past, drawn = ({tuple(row) for row in each.any(axis=2)} for each in past_and_drawn)
    assert drawn > past
    assert all(map(any, drawn))


def test_each_breach_keeps_its_mix_of_materials():
    history = (Event("Blocks", {"X": {"Block": 900, "Bag": 100}}), Event("Bags", {"X": {"Block": 200, "Bag": 800}}))
    project = valley(history=history, materials=(block(), block(name="Bag")))
    drawn = units(project, generate(project, 400))[:, 0]
    assert sorted(drawn[:, 0] / drawn.sum(axis=1)) == pytest.approx([0.2] * 200 + [0.9] * 200, abs=0.02)


def test_a_breach_that_needs_one_unit_is_not_rounded_away():
    project = with_history(flood("One", X=1), flood("Two", X=2))
    drawn = units(project, generate(project, 100))[:, 0, 0]
    assert (drawn.min(), drawn.mean()) == (1, 1.5)


@pytest.mark.parametrize("growth", [0.5, 1, 1.25])
def test_floods_vary_around_an_average_demand_times_the_growth(growth):
    project = valley(flood(X=40, Y=2))
    drawn = units(project, generate(project, 120, growth=growth))[:, :, 0]
    assert drawn.mean(axis=0) == pytest.approx([40 * growth, 2 * growth])
    assert 0.3 < drawn[:, 0].std() / drawn[:, 0].mean() < 0.6


def test_a_few_floods_are_right_on_average():
    project = with_history(flood("Small", X=10), flood("Medium", X=20), flood("Large", X=90))
    means = [units(project, generate(project, 2, seed=seed))[:, 0].mean() for seed in range(400)]
    assert np.mean(means) == pytest.approx(40, rel=0.06)


def test_with_no_history_the_scenarios_give_their_probabilities_and_closures():
    project = valley(flood("Rare", 0.1, [Closure("A")], X=9, Y=9), flood("Usual", 0.9, X=2))
    drawn = generate(project, 50)
    assert sum(each.closures == (Closure("A"),) for each in drawn) == 5
    assert sum("Y" in each.demand for each in drawn) == 5


def test_the_history_comes_before_the_scenarios():
    project = with_history(flood(X=5), scenarios=(flood(Y=5),))
    assert {site for each in generate(project, 20) for site in each.demand} == {"X"}


def test_the_seed_decides_the_floods():
    project = district()
    assert generate(project, 30, seed=4) == generate(project, 30, seed=4) != generate(project, 30, seed=5)


def test_costs_and_distances_may_still_be_missing():
    project = with_history(flood(X=5), distances_km={}, trucks=())
    assert len(generate(project, 3)) == 3


def test_events_become_scenarios_as_they_were_or_grown():
    project = with_history(flood("2009", X=5, Y=10))
    assert events_as_scenarios(project) == (flood("2009", X=5, Y=10),)
    assert events_as_scenarios(project, growth=1.1) == (flood("2009", X=6, Y=11),)
    with pytest.raises(InputError, match="no history"):
        events_as_scenarios(dataclasses.replace(project, history=()))


@pytest.mark.parametrize(
    ("project", "options", "words"),
    [
        (valley(flood(X=1)), {"count": 0}, "from 1 to 50,000"),
        (valley(flood(X=1)), {"count": 5, "seed": -1}, "seed"),
        (valley(flood(X=1)), {"count": 5, "growth": 20}, "give 1.2"),
        (valley(flood(X=1)), {"count": 5, "growth": float("nan")}, "growth factor"),
        (valley(flood(X=0)), {"count": 5}, "no demand"),
        (valley(flood(Z=1)), {"count": 5}, "“Z” is not listed"),
    ],
)
def test_what_cannot_be_generated_is_explained(project, options, words):
    with pytest.raises(InputError, match=words):
        generate(project, **options)
