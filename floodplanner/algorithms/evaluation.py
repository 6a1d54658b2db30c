"""The second stage: the best day of every flood, from a given supply."""

import math
from collections.abc import Iterable, Iterator, Sequence

from floodplanner.algorithms.outcome import Attempt, Outcome, OutOfTimeError, Result, attains, expectation, meets
from floodplanner.algorithms.refinement import Refinement, is_spent, slots_are_affordable
from floodplanner.algorithms.routing import route
from floodplanner.domain.language import tr
from floodplanner.domain.progress import Progress
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.supply import Supply
from floodplanner.scheduling import timetable
from floodplanner.scheduling.day import Day, better
from floodplanner.scheduling.ground import Ground
from floodplanner.scheduling.packing import jobs_for
from floodplanner.scheduling.quick import quick_day
from floodplanner.solvers.model import Ints
from floodplanner.solvers.session import Session

# With no time limit, about a minute of search on the hard floods; more where it can end in a proof.
_WORK = 200_000
_WORK_PER_FLOOD = 500
_FEW_FLOODS = 10
_MOST_EFFORT = 1 << 12
_REPORT_EVERY = 100


def budgeted(instance: Instance, session: Session, share: float = 1) -> Session:
    floods = len(instance.probability)
    provable = floods <= _FEW_FLOODS and all(slots_are_affordable(instance, s, 1) for s in range(floods))
    return session.with_budget(_WORK * (4 if provable else share) + _WORK_PER_FLOOD * floods)


def efforts(session: Session) -> Iterator[int]:
    """Ever harder tries until a time limit is up. With none, a few, and only while they are cheap."""
    effort, most = 1, _MOST_EFFORT if session.clock.has_limit else 4
    yield effort
    while effort < most and session.budget_used < 0.25 and not session.clock.stopped:
        effort *= 2
        yield effort


def evaluate(
    instance: Instance, supply: Supply, session: Session, known: Sequence[Day] = (), budget_share: float = 1
) -> list[Outcome]:
    session = budgeted(instance, session, budget_share)
    outcomes = sketch(instance, supply, session, known)
    for effort in efforts(session):
        for done in refine_floods(instance, supply, outcomes, range(len(outcomes)), session, effort):
            best = expectation(instance, [outcome.day.value for outcome in outcomes])
            report_refining(session, done, best, expectation(instance, [outcome.bound for outcome in outcomes]))
        if any(outcome.bound == math.inf for outcome in outcomes):
            break
    return outcomes


def from_stock(
    instance: Instance, session: Session, stock: Ints, known: Sequence[Day] = (), budget_share: float = 1
) -> Attempt:
    try:
        result = Result.of(instance, stock, evaluate(instance, Supply.fixed(stock), session, known, budget_share))
    except OutOfTimeError:
        return Attempt(None)
    return Attempt(result, result.bound == math.inf)


def sketch(instance: Instance, supply: Supply, session: Session, known: Sequence[Day] = ()) -> list[Outcome]:
    """Flows and a greedy schedule, which is optimal for most floods. A `known` day is kept where it is as good."""
    cargoes, bounds = route(instance, supply, session)
    outcomes = []
    for s, (cargo, bound) in enumerate(zip(cargoes, bounds.tolist(), strict=True)):
        if s % _REPORT_EVERY == 0:
            session.report(Progress(tr("Scheduling the trucks"), s / len(cargoes)))
        old = known[s] if known and supply.covers(known[s].shipped) else None
        if old and attains(old, bound):
            outcomes.append(Outcome(old, bound, bound))
            continue
        if session.clock.overdue:
            raise OutOfTimeError
        jobs = jobs_for(instance, cargo)
        day = quick_day(instance, s, supply, jobs)
        outcome = Outcome(better(day, old or day), bound, bound)
        if not meets(day.value, bound):
            outcome.detail = timetable.crowded(Ground.of(instance, s), jobs)
        outcomes.append(outcome)
    return outcomes


def refine_floods(
    instance: Instance,
    supply: Supply,
    outcomes: Sequence[Outcome],
    floods: Iterable[int],
    session: Session,
    effort: int,
) -> Iterator[float]:
    """Refines those of `floods` that are open, the widest gap first. Before each, it yields the share that is done."""

    def at_stake(s: int) -> tuple[int, float]:
        return outcomes[s].day.unmet, instance.probability[s] * (outcomes[s].day.cost - outcomes[s].bound)

    waiting = [s for s in floods if not outcomes[s].closed]
    # Every flood gets the cheap steps before any gets the dear ones, since the time or the budget may run out.
    estimates = {}
    for s in waiting if instance.trucks_matter else ():
        if not outcomes[s].count_bound and not session.clock.stopped:
            estimates[s] = Refinement(instance, s, supply, outcomes[s], session, effort).estimate()
    for s in sorted(estimates, key=at_stake, reverse=True) if instance.counted.any() else ():
        if estimate := estimates[s]:
            Refinement(instance, s, supply, outcomes[s], session, effort).polish(estimate)
    waiting = sorted((s for s in waiting if not outcomes[s].closed), key=at_stake, reverse=True)
    for done, s in enumerate(waiting):
        if session.clock.stopped or is_spent(session, outcomes[s]):
            return
        yield done / len(waiting)
        # No one flood may take all of a time limit.
        Refinement(instance, s, supply, outcomes[s], session.part(1 if done == len(waiting) - 1 else 0.6), effort).run()


def report_refining(session: Session, done: float, best: float, bound: float) -> None:
    figures = (figure if figure < math.inf else None for figure in (best, bound))
    session.report(Progress(tr("Working on the hardest floods"), done, *figures))
