"""A director's questions, answered in sentences. The window, the terminal, the PDF and the workbook all show these."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from floodplanner.domain.coverage import coverage
from floodplanner.domain.language import tr
from floodplanner.domain.moves import purchase_cost
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.payback import advised, own_score, start_of, staying, yards_of
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.domain.score import Score
from floodplanner.reports import wording
from floodplanner.reports.certainty import Ranged, ranges
from floodplanner.reports.dossier import Dossier
from floodplanner.reports.wording.other_plans import (
    dearer_fleet_note,
    further_yards_note,
    is_much_shorter,
    more_than_stock_note,
    shortages_side_by_side,
)
from floodplanner.reports.wording.what_if import unprepared_note

Question: TypeAlias = Literal["stock", "buy", "move", "yards", "trucks", "budget", "certainty"]

_MOST_WHAT_IFS = _MOST_FLOODS_NAMED = 3


class Answer(NamedTuple):
    """One question and its answer."""

    topic: Question
    question: str
    paragraphs: Sequence[str]
    holds: bool | None = None
    """Whether the advice is the same on other floods; `None` if that is not known. See `wording.firmness`."""

    @property
    def text(self) -> str:
        return "\n".join(self.paragraphs)


def answers(dossier: Dossier) -> list[Answer]:
    project, plan = dossier.project, dossier.plan
    spread = ranges(project, plan)

    def answer(topic: Question, question: str, *paragraphs: Sequence[str], subject: str = "") -> Answer:
        figures = [figure for figure in spread if figure.subject == subject]
        verdicts = [figure.holds for figure in figures if figure.holds is not None]
        said = map(wording.sentences, [*paragraphs[:-1], [*paragraphs[-1], *_on_other_floods(project, figures)]])
        return Answer(topic, question, list(filter(None, said)), all(verdicts) if verdicts else None)

    moves = wording.move_notes(project, plan) or [_no_start(project, plan)]
    contract, *trucks = wording.fleet_notes(project, plan) or [tr("None: this plan delivers nothing.")]
    certainty = [
        wording.gap_note(plan),
        wording.period_note(project, plan),
        *wording.origin_notes(project),
        wording.draws_note(project, plan),
    ]
    otherwise = tr("What would less money, or more, change?")
    if dossier.what_ifs:
        otherwise = tr("What would other budgets, or the what-ifs, change?")
    return [
        answer("stock", tr("Is our stock enough?"), _enough(project, plan), subject="shortage"),
        answer(
            "buy",
            tr("What do we buy, and for how much?"),
            _buy(project, plan),
            subject="purchase" if plan.investment else "needed",
        ),
        answer("move", tr("What do we move, and does it pay?"), moves, subject="saving"),
        answer("yards", tr("Which yards do we keep?"), wording.yard_notes(project, plan), subject="yard"),
        answer(
            "trucks",
            tr("How many trucks do we contract for?"),
            [contract],
            [*trucks, dearer_fleet_note(plan)],
            subject="trucks",
        ),
        answer("budget", otherwise, _money(dossier), *_what_ifs(dossier)),
        answer("certainty", tr("How sure is this?"), certainty, subject="cost"),
    ]


def _enough(project: Project, plan: Plan) -> list[str]:
    """Whether floods run short and, if so, of what and where."""
    own, stays, covered = own_score(project, plan), staying(project, plan), coverage(project, plan.allocation)
    if own is None:
        return wording.coverage_notes(plan, covered)
    today = None if stays or plan.appraisal is None else plan.appraisal.today
    notes = _verdict(plan, (stays or own).shortage_chance, today)
    if today is None and plan.investment and plan.investment.purchases and plan.investment.start:
        notes = _lacking_today(project, plan.investment.start) + notes
    if (standing := advised(project, plan)).shortage_chance:
        notes.append(wording.shortage_summary(standing))
        if not stays and standing.floods_short <= _MOST_FLOODS_NAMED < standing.floods:
            short = wording.names(flood.name for flood in plan.scenarios if flood.shortage)
            notes.append(tr("That happens in {floods}.").format(floods=short))
        if any(row.stock < row.for_all for row in covered):
            notes.append(wording.who_goes_short())
        else:
            notes.append(tr("The totals are large enough, so buying more is not the cure."))
            notes += map(wording.cause, plan.shortfalls[:1])
    return notes


def _lacking_today(project: Project, name: str) -> list[str]:
    """What the totals alone prove, for a plan that was stopped before today's stock was scored."""
    rows = coverage(project, project.allocations[name])
    if not (lacking := {row.material: row.for_all - row.stock for row in rows if row.for_all > row.stock}):
        return []
    text = tr("Not as it stands: to serve every flood, “{name}” lacks {units}.")
    return [text.format(name=shown_name(name), units=wording.load(lacking))]


def _verdict(plan: Plan, short: float, today: Score | None) -> list[str]:
    """Where the plan changes the chance of a shortage, today's comes first."""
    notes = []
    if today and wording.chance(today.shortage_chance) != wording.chance(short):
        if today.shortage_chance:
            text = tr("Not as it stands: “{name}” runs short in {share} of floods.")
        else:
            text = tr("As it stands, yes: “{name}” serves every flood in full.")
        notes.append(text.format(name=shown_name(today.name), share=wording.chance(today.shortage_chance)))
        no, yes = tr("This plan runs short in {share}."), tr("This plan serves them all.")
    elif plan.investment and plan.investment.purchases:
        no = tr("With the purchases, {share} of floods still run short.")
        yes = tr("With the purchases, every flood is served in full.")
    else:
        no, yes = tr("No: {share} of floods run short."), tr("Yes: every flood is served in full.")
    return [*notes, no.format(share=wording.chance(short)) if short else yes]


def _buy(project: Project, plan: Plan) -> list[str]:
    notes = wording.purchase_notes(project, plan.investment) if plan.investment else []
    rows = coverage(project, plan.allocation)

    def lacking(needed: dict[str, int]) -> str:
        units = {row.material: needed[row.material] - row.stock for row in rows if needed[row.material] > row.stock}
        if not units or (cost := purchase_cost(project, units)) is None:
            return wording.brief_load(units)
        return tr("{units}, for {cost}").format(
            units=wording.brief_load(units), cost=wording.money(cost, project.settings.currency)
        )

    if not (for_all := lacking({row.material: row.for_all for row in rows})):
        return notes or [tr("Nothing: there is enough of every material for every flood.")]
    if plan.investment:
        if needs := wording.beyond_money(project, plan):
            text = tr("Serving every flood would take another {units}, and also {needs}.")
        else:
            text = tr("Stock for every flood would take another {units}.")
        cost = purchase_cost(
            project, {row.material: row.for_all - row.stock for row in rows if row.for_all > row.stock}
        )
        besides = "" if needs or cost is None else more_than_stock_note(project, plan, cost)
        return [*notes, text.format(units=for_all, needs=needs), besides, _no_room(project, plan)]
    notes = [tr("To have enough for every flood, buy {units}.").format(units=for_all)]
    if (for_95 := lacking({row.material: row.for_95 for row in rows})) and for_95 != for_all:
        notes.append(tr("For each material to last in 95% of floods, buy {units}.").format(units=for_95))
    if any(
        each.purchase_cost is None for each, row in zip(project.materials, rows, strict=True) if row.stock < row.for_all
    ):
        notes.append(tr("Enter purchase costs to see the price."))
    return notes


def _no_room(project: Project, plan: Plan) -> str:
    """The price of stock for every flood has no rent in it."""
    yards = [each for each in project.stockpiles if each.name in yards_of(project, plan.allocation)]
    overflowing = [
        row.material
        for row in coverage(project, plan.allocation)
        if sum(each.capacity.get(row.material, math.inf) for each in yards) < row.for_all
    ]
    text = tr("The yards in use cannot hold that much {materials}, so more storage comes on top.")
    return text.format(materials=wording.names(overflowing)) if overflowing else ""


def _no_start(project: Project, plan: Plan) -> str:
    if plan.investment:
        return tr("Nothing: the plan starts with no stock.")
    if plan.fixed_allocation is not None:
        return tr("Nothing: “{name}” is scored as it stands.").format(name=shown_name(plan.fixed_allocation))
    return tr("This plan places the stock as if moving it were free. Enter today's stock to see what that would cost.")


def _money(dossier: Dossier) -> list[str]:
    project, plan = dossier.project, dossier.plan
    if plan.investment:
        told = [other for *_, other in dossier.what_ifs[:_MOST_WHAT_IFS]]
        return wording.budget_notes(project, plan, plan.investment, told)
    if start_of(project, plan) is None and plan.fixed_allocation is None:
        return [tr("This plan has no budget. To try budgets, enter today's stock and prices, and plan an investment.")]
    return [tr("This plan has no budget. To weigh purchases and moves against one, plan an investment.")]


def _what_ifs(dossier: Dossier) -> list[list[str]]:
    """A paragraph for each, and one for what holds of them all."""
    project, plan = dossier.project, dossier.plan
    paragraphs = [
        [
            _what_if(name, changed, other),
            further_yards_note(project, other, plan) if plan.investment else "",
            tr("The fleet is too small for some of the demand.") if other.lacks_trucks else "",
            shortages_side_by_side(project, other, plan) if is_much_shorter(project, other, plan) else "",
            unprepared_note(name, plan, changed, other),
        ]
        for name, changed, other in dossier.what_ifs[:_MOST_WHAT_IFS]
    ]
    notes = [tr("Each what-if makes its own purchases and moves.")] if plan.investment and dossier.what_ifs else []
    if cut_short := [name for name, _, other in dossier.what_ifs if other.unfinished]:
        text = tr("The search was cut short for {names}, so a better plan may exist.")
        notes.append(text.format(names=wording.quoted_names(cut_short)))
    shown = {name for name, _, _ in dossier.what_ifs}
    if missing := [each.name for each in project.what_ifs if each.name not in shown]:
        text = tr("These what-ifs have no result beside this plan: {names}.")
        notes.append(text.format(names=wording.quoted_names(missing)))
    return [*paragraphs, notes]


def _what_if(name: str, project: Project, plan: Plan) -> str:
    """It is planned afresh, so the same result may take other spending."""
    outcome = wording.outcome(project, plan)
    if plan.investment is None:
        return tr("What if “{name}”: {outcome}.").format(name=name, outcome=outcome)
    spending = wording.money(plan.investment.spending, project.settings.currency)
    if hauling := wording.haulage_cost(project, plan):
        spending = tr("{spending} plus about {cost} of haulage").format(spending=spending, cost=hauling)
    return tr("What if “{name}”: for {spending}, {outcome}.").format(name=name, spending=spending, outcome=outcome)


def _on_other_floods(project: Project, figures: Sequence[Ranged]) -> list[str]:
    """A sentence for the figures of one subject. Of materials and yards it names those that do not hold."""
    moving = [each for each in figures if each.low != each.high and not (each.name and each.holds)]
    if not moving:
        return []
    if moving[0].subject == "saving":
        return [wording.saving_range_note(project, moving[0])]
    texts = {
        "cost": tr("On them a flood costs {range} on average."),
        "shortage": tr("On other floods the chance is {range}."),
        "needed": tr("On other floods the largest need is {range}."),
        "trucks": tr("Other floods call for {range} trucks."),
        "purchase": tr("Other floods call for buying {range}."),
        "yard": tr("On other floods the choice differs for {names}."),
    }
    shown = [(wording.range_text(project, each), each.name) for each in moving]
    spans = (wording.times(span, name) if name else span for span, name in shown)
    return [
        texts[moving[0].subject].format(range=wording.names(spans), names=wording.names(each.name for each in moving))
    ]
