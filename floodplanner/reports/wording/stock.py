"""Moving the stock, whether there is enough of it, and what threatens it."""

from collections.abc import Sequence

from floodplanner.domain.findings import Coverage, Loss, StorageValue, Transfer
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports.wording.numbers import decimal, load, money, names, percent, units


def transfer_action(transfer: Transfer) -> str:
    if transfer.source is None:
        return tr("Add")
    return tr("Remove") if transfer.target is None else tr("Move")


def relocation_notes(project: Project, plan: Plan) -> list[str]:
    """How much stock moves from the starting allocation, and what that saves."""
    relocation = plan.relocation
    if relocation is None:
        return []
    if not relocation.transfers:
        return [tr("Leave the stock of “{start}” where it is.").format(start=relocation.start)]
    added = sum(each.units for each in relocation.transfers if each.source is None)
    removed = sum(each.units for each in relocation.transfers if each.target is None)
    moved = sum(each.units for each in relocation.transfers) - added - removed
    notes = []
    if moved:
        text = tr("Starting from “{start}”, move {units} between stockpiles.")
        notes.append(text.format(start=relocation.start, units=units(moved)))
    if added:
        text = tr("Add {units}: more is available than “{start}” holds.")
        notes.append(text.format(start=relocation.start, units=units(added)))
    if removed:
        text = tr("Remove {units}: less is available than “{start}” holds.")
        notes.append(text.format(start=relocation.start, units=units(removed)))
    if relocation.start_cost is not None and plan.status != "partial":
        notes.append(
            saving_note(relocation.start, relocation.start_cost, plan.expected_cost, project.settings.currency)
        )
    if moved and relocation.fewest:
        notes.append(tr("No plan of this cost moves fewer units."))
    elif moved:
        notes.append(tr("A plan of this cost that moves fewer units is not ruled out."))
    return notes


def saving_note(name: str, its_cost: float, cost: float, currency: str) -> str:
    """A plan's expected cost against that of a named allocation."""
    saving = round(its_cost - cost, 2)
    if saving > 0:
        text = tr("Against “{name}”, at {cost}, this plan saves {saving} ({share}) per flood on average.")
    elif saving < 0:
        text = tr("Against “{name}”, at {cost}, this plan costs {saving} more per flood on average.")
    else:
        text = tr("“{name}” has the same expected cost as this plan.")
    share = percent(saving / its_cost if its_cost else 0)
    return text.format(name=name, cost=money(its_cost, currency), saving=money(abs(saving), currency), share=share)


def coverage_note(rows: Sequence[Coverage]) -> str:
    """Is the stock enough?"""
    scarce = sorted((row for row in rows if row.stock < row.for_all), key=lambda row: row.covered)
    if not scarce:
        return tr("There is enough of every material for every flood.")
    worst = scarce[0]
    if len(scarce) == 1:
        text = tr("The stock of {material} covers {share} of floods in full. To cover them all, add {units}.")
    else:
        text = tr(
            "Some floods need more {materials} than there is. "
            "The scarcest, {material}, covers {share} of floods in full; to cover them all, add {units}."
        )
    return text.format(
        materials=names(row.material for row in scarce),
        material=worst.material,
        share=percent(worst.covered),
        units=units(worst.for_all - worst.stock),
    )


def risk_notes(project: Project, plan: Plan) -> list[str]:
    """The stockpile that would be missed most, and the one where more storage pays best."""
    if plan.risks is None:
        return []
    currency, notes = project.settings.currency, []
    all_tried = len(plan.risks.losses) == len(project.stockpiles)
    if plan.risks.losses and all_tried:
        worst = max(plan.risks.losses, key=lambda loss: (round(loss.expected_units_short, 6), loss.expected_cost))
        notes.append(_loss_note(worst, currency))
    if plan.risks.storage:
        notes.append(_storage_note(max(plan.risks.storage, key=lambda value: value.saving), currency))
    if not all_tried:
        notes.append(tr("The run was stopped before every stockpile had been tried."))
    return notes


def _loss_note(loss: Loss, currency: str) -> str:
    if loss.shortage_chance:
        text = tr(
            "Losing {stockpile} would hurt most: the chance of a shortage would be {chance}, "
            "and the expected number of units short {short}."
        )
    else:
        text = tr(
            "Any one stockpile can be lost with no shortage. Losing {stockpile} would cost most: {cost} expected."
        )
    return text.format(
        stockpile=loss.stockpile,
        chance=percent(loss.shortage_chance),
        short=decimal(loss.expected_units_short),
        cost=money(loss.expected_cost, currency),
    )


def _storage_note(value: StorageValue, currency: str) -> str:
    if value.saving < 0.005:
        return tr("No saving was found from more storage at any one stockpile.")
    text = tr(
        "More storage pays best at {stockpile}: room for another {units} would save {saving} per flood on average."
    )
    return text.format(stockpile=value.stockpile, units=load(value.extra_units), saving=money(value.saving, currency))
