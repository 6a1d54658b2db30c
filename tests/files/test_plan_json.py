import dataclasses
import json

import numpy as np
import pytest

from floodplanner.domain.comparison import Comparison, Range, Score
from floodplanner.domain.plan import ScenarioPlan, Trip
from floodplanner.files.plan_json import write_comparison_json, write_plan_json
from tests.files.examples import full_plan, response_findings


@pytest.fixture
def written(tmp_path):
    def write(result):
        (write_comparison_json if isinstance(result, Comparison) else write_plan_json)(result, tmp_path / "out.json")
        return json.loads((tmp_path / "out.json").read_text(encoding="utf-8"))

    return write


def test_a_plan_has_exactly_the_promised_keys(written):
    document = written(full_plan())
    trip = {"truck": "T1", "truck_type": "Truck", "stockpile": "B", "site": "Y", "start_min": 0, "finish_min": 20}
    trips = [trip | {"return_to": "B", "load": {"Block": 2}}]
    assert document.pop("scenarios")[1] == {
        "name": "007",
        "probability": 0.75,
        "cost": 240,
        "shortage": {},
        "trips": trips,
    }
    assert document == {
        "format": 1,
        "method": "stochastic",
        "status": "optimal",
        "solvers": ["highs"],
        "expected_cost": 262.5,
        "lower_bound": 262.5,
        "fixed_allocation": None,
        "allocation": {"A": {"Block": 3}, "B": {"Block": 7}},
        "trucks_needed": {
            "sufficient": 1,
            "by_type": {"Truck": 1},
            "lower_bound": 1,
            "scenario": "凱米",
            "scheduled": 2,
            "by_share": {},
            "extra_cost": 0,
            "finish_min": None,
            "by_share_types": {},
            "haste": {},
        },
        "rounds": [{"stockpile": "A", "variation": 0.5, "levels": {"Block": 3}, "kept": True}],
        "relocation": {
            "start": "Current",
            "max_moves": None,
            "moves": 2,
            "fewest": True,
            "transfers": [{"material": "Block", "source": "B", "target": "A", "units": 2}],
            "start_cost": 277.5,
            "curve": [{"moves": 2, "expected_cost": 262.5, "move_cost": None, "moved": {}}],
            "move_cost": None,
        },
        "risks": {
            "losses": [
                {
                    "stockpile": "A",
                    "expected_cost": 285,
                    "expected_units_short": 0,
                    "units_short": {},
                    "shortage_chance": 0,
                    "proven": True,
                }
            ],
            "storage": [{"stockpile": "A", "saving": 0, "extra_units": {"Block": 0}, "proven": True}],
        },
    }


def test_a_response_says_what_is_left_and_what_is_missing(written):
    document = written(dataclasses.replace(full_plan(), **response_findings()))
    assert document["stock_left"] == {"A": {"Block": 0}}
    assert document["contractor"] == {"revenue": 420, "truck_cost": 100, "cheapest_payment": 330, "profit": 320}
    assert document["shortfalls"] == [
        {
            "scenario": "Flood",
            "site": "X",
            "material": "Block",
            "units": 1,
            "cause": "stock",
            "cure": 1,
            "places": ["A"],
            "trucks": {},
        }
    ]


def test_names_and_numbers_are_exact(written):
    name = 'a "b"\\\n\ud800堤'
    trip = Trip(name, name, name, name, 10.0, np.float64(12.5), name, {name: np.int64(2)})
    outcome = ScenarioPlan(name, 1 / 3, np.float64(0.1) + 0.2, {name: {name: 1}}, (trip,))
    (scenario,) = written(dataclasses.replace(full_plan(), scenarios=(outcome,)))["scenarios"]
    assert scenario == dataclasses.asdict(outcome) | {"trips": [trip._asdict()]}
    assert [type(scenario["trips"][0]["start_min"]), type(scenario["trips"][0]["load"][name])] == [int, int]


def test_a_comparison_lists_named_allocations_and_open_gaps(written):
    short = {"shortage_chance": 0.5, "units_short": {"Block": 1.5}, "delivered_cost": 70}
    scores = (
        Score("Current", "named", {}, 90, None, None, None, None, (None,), failed_scenarios=("Large",), **short),
        Score("Stochastic", "stochastic", {}, 110, 110, 105, 110, 110, (110,)),
    )
    costs = {"expected_cost": None, "p95_cost": None, "worst_cost": None}
    assert written(Comparison(Range(100, 100, 100), Range(110, 105, 110), None, scores)) == {
        "format": 1,
        "ws": 100,
        "hn": 110,
        "eev": None,
        "evpi": 10,
        "vss": None,
        "ranges": {"hn": [105, 110], "evpi": [5, 10]},
        "allocations": {"Current": costs | short | {"failed_scenarios": ["Large"], "undecided_scenarios": []}},
    }
