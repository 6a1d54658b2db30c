"""Plans and comparisons as JSON for other programs. Every key is a promise: see docs/formats.md."""

import os
from collections.abc import Iterator
from typing import Any

from floodplanner.domain.comparison import Comparison, Score
from floodplanner.domain.plan import Plan
from floodplanner.files.atomic import replacing
from floodplanner.files.json_text import Verbatim, compact, write_json
from floodplanner.files.json_values import encode

FORMAT = 1
_INVESTMENT_KEYS = ("start", "purchases", "transfers", "spending", "tail_cost", "covered", "total", "lower_bound")


def write_plan_json(plan: Plan, path: str | os.PathLike[str]) -> None:
    document = {
        "format": FORMAT,
        "method": plan.method,
        "status": plan.status,
        "solvers": list(plan.solvers),
        "expected_cost": float(plan.expected_cost),
        "lower_bound": float(plan.lower_bound),
        "fixed_allocation": plan.fixed_allocation,
        "allocation": encode(plan.allocation),
        **_findings(plan),
        "scenarios": _scenarios(plan),
    }
    with replacing(path) as file:
        write_json(file, document, depth=2)


def _findings(plan: Plan) -> dict[str, object]:
    findings: dict[str, object] = {
        "trucks_needed": plan.fleet,
        "shortfalls": plan.shortfalls,
        "rounds": plan.rounds,
        "relocation": plan.relocation,
        "risks": plan.risks,
    }
    if investment := plan.investment:
        keys = _INVESTMENT_KEYS if investment.budget_needed is None else (*_INVESTMENT_KEYS, "budget_needed")
        findings["investment"] = {key: getattr(investment, key) for key in keys}
    if plan.response:
        findings["stock_left"] = plan.response.stock_left
        if view := plan.response.contractor:
            findings["contractor"] = encode(view) | {"profit": view.profit}
    return {key: encode(finding) for key, finding in findings.items() if finding}


class _Texts(dict[Any, str]):
    """JSON for each key, made once: a million trips share a few hundred names and times."""

    def __missing__(self, key: Any) -> str:
        text = self[key] = compact(encode(key))
        return text


def _scenarios(plan: Plan) -> Iterator[Verbatim]:
    text = _Texts()
    loads: dict[int, str] = {}  # By identity: equal loads share one mapping, which the plan keeps alive.
    for flood in plan.scenarios:
        trips = [
            f'\n   {{"truck":{text[truck]},"truck_type":{text[kind]},"stockpile":{text[stockpile]},"site":{text[site]},'
            f'"start_min":{text[start]},"finish_min":{text[finish]},"return_to":{text[return_to]},'
            f'"load":{loads.get(id(load)) or loads.setdefault(id(load), compact(encode(load)))}}}'
            for truck, kind, stockpile, site, start, finish, return_to, load in flood.trips
        ]
        yield Verbatim(
            f'{{"name":{compact(flood.name)},"probability":{compact(float(flood.probability))},'
            f'"cost":{compact(float(flood.cost))},"shortage":{compact(encode(flood.shortage))},'
            f'"trips":[{",".join(trips)}]}}'
        )


def write_comparison_json(comparison: Comparison, path: str | os.PathLike[str]) -> None:
    figures = {name: getattr(comparison, name) for name in ("ws", "hn", "eev", "evpi", "vss")}
    document = {
        "format": FORMAT,
        **{name: figure.value if figure else None for name, figure in figures.items()},
        "ranges": {name: [figure.low, figure.high] for name, figure in figures.items() if figure and not figure.exact},
        "allocations": {score.name: _score(score) for score in comparison.scores if score.kind == "named"},
    }
    with replacing(path) as file:
        write_json(file, encode(document), depth=2)


def _score(score: Score) -> dict[str, object]:
    keys = ("expected_cost", "p95_cost", "worst_cost", "failed_scenarios", "undecided_scenarios")
    return {key: getattr(score, key) for key in (*keys, "shortage_chance", "units_short", "delivered_cost")}
