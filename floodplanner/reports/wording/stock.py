"""Whether there is enough stock, and what threatens it."""

from collections.abc import Sequence

from floodplanner.domain.findings import Coverage, Loss, StorageValue
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports.wording.numbers import chance, load, mean_load, money


def coverage_notes(plan: Plan, rows: Sequence[Coverage]) -> list[str]:
    """Is the stock enough?"""
    buys = plan.investment and plan.investment.purchases
    return [*([tr("This counts the plan's purchases as stock.")] if buys else []), _scarcity(rows)]


def _scarcity(rows: Sequence[Coverage]) -> str:
    scarce = sorted((row for row in rows if row.stock < row.for_all), key=lambda row: row.covered)
    if not scarce:
        return tr("There is enough of every material for every flood.")
    text = tr("The scarcest material, {material}, lasts in {share} of floods. To cover them all, add {units}.")
    lacking = load({row.material: row.for_all - row.stock for row in scarce})
    return text.format(material=scarce[0].material, share=chance(scarce[0].covered), units=lacking)


def reserve_note(rows: Sequence[Coverage], some_is_left: bool) -> str:
    """Why a stockpile can have nothing left while the stock as a whole has a reserve."""
    reserve = load({row.material: max(0, row.stock - row.for_all) for row in rows})
    if not reserve and some_is_left:
        return tr("What is left is no reserve: the largest floods need it, but this plan does not deliver it.")
    if not reserve:
        return tr("There is no reserve: the largest flood needs the whole stock of each material.")
    text = tr(
        "Different floods empty different stockpiles, so these do not add up to the reserve, "
        "which is what the largest flood leaves of the whole stock: {units}."
    )
    return text.format(units=reserve)


def risk_notes(project: Project, plan: Plan) -> list[str]:
    """The stockpile that would be missed most, and the one where more storage pays best."""
    if plan.risks is None:
        return []
    currency, notes = project.settings.currency, []
    all_tried = len(plan.risks.losses) == len(project.stockpiles)
    if plan.risks.losses and all_tried:
        worst = max(
            plan.risks.losses,
            key=lambda loss: (round(loss.shortage_chance, 6), _tonnes(project, loss), loss.expected_cost),
        )
        notes.append(_loss_note(worst, currency))
    if plan.risks.storage:
        notes.append(_storage_note(max(plan.risks.storage, key=lambda value: value.saving), currency))
    if not all_tried:
        notes.append(tr("The run was stopped before every stockpile had been tried."))
    return notes


def _tonnes(project: Project, loss: Loss) -> float:
    return round(project.tonnes(loss.units_short), 6)


def _loss_note(loss: Loss, currency: str) -> str:
    if loss.shortage_chance:
        text = tr("Losing {stockpile} would hurt most: the chance of a shortage would be {chance}.")
        if loss.units_short:
            text = tr("Losing {stockpile} would hurt most: a shortage in {chance} of floods, of {short} on average.")
    else:
        text = tr("Any one stockpile can be lost with no shortage. Losing {stockpile} would cost most: {cost} a flood.")
    return text.format(
        stockpile=loss.stockpile,
        chance=chance(loss.shortage_chance),
        short=mean_load(loss.units_short),
        cost=money(loss.expected_cost, currency),
    )


def _storage_note(value: StorageValue, currency: str) -> str:
    if value.saving < 0.005:
        return tr("No saving was found from more storage at any one stockpile.")
    text = tr(
        "More storage pays best at {stockpile}: room for another {units} would save {saving} per flood on average."
    )
    return text.format(stockpile=value.stockpile, units=load(value.extra_units), saving=money(value.saving, currency))
