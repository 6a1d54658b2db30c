"""The study of how many scenarios are enough, in words and as a table."""

from collections.abc import Iterator

from floodplanner.domain.language import tr
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.project import Project
from floodplanner.domain.study import TOLERANCE, Study, Trial
from floodplanner.reports import wording
from floodplanner.reports.tables.table import Column, Row, Table, money_column


def study_verdict(study: Study) -> str:
    if len(study.sizes) < 2:
        return tr("Too few plans were made to tell how many scenarios are enough.")
    largest = wording.count(int(study.sizes[-1].candidate.label))
    if study.enough is None:
        return tr("Costs were still changing at {largest} scenarios. Try more.").format(largest=largest)
    return tr(
        "{count} scenarios are enough: from there on, costs stay within {tolerance} of the plan for {largest}."
    ).format(count=wording.count(study.enough), tolerance=wording.percent(TOLERANCE), largest=largest)


def study_table(project: Project, study: Study) -> Table:
    margin = Column(tr("± (95%)"), "count")
    columns = (
        Column(tr("Allocation")),
        money_column(tr("As planned"), project)._replace(kind="count"),
        Column(tr("On fresh floods"), "count"),
        margin,
        Column(tr("Extra cost"), "count"),
        margin,
        Column(tr("Not served"), "count"),
        Column(tr("Stock elsewhere"), "percent"),
    )
    rows = [_row(study, trial) for trial in (*study.named, *study.sizes)]
    return Table(tr("How many scenarios are enough"), columns, rows, " ".join(_notes(study)))


def _has_other_stock(study: Study, trial: Trial) -> bool:
    return not trial.candidate.is_comparable_with(study.sizes[-1].candidate)


def _row(study: Study, trial: Trial) -> Row:
    label, nothing = trial.candidate.label, (None, None)
    name = shown_name(label) if isinstance(label, str) else tr("Plan for {floods}").format(floods=wording.floods(label))
    costs = (trial.candidate.planned_cost, *(trial.cost or nothing), *(trial.excess or nothing))
    return (name, *costs, trial.failed, None if _has_other_stock(study, trial) else trial.moved)


def _notes(study: Study) -> Iterator[str]:
    if study.stopped:
        yield tr("The study was stopped early.")
    if not study.sizes:
        return
    yield tr(
        "Every allocation is scored on the same {count} synthetic floods, which no plan has seen. "
        "Extra cost and stock elsewhere compare it with the plan for the most scenarios. "
        "The intervals take the record as true: the shorter it is, the less certain the real costs."
    ).format(count=wording.count(study.fresh_floods))
    if others := [shown_name(str(trial.candidate.label)) for trial in study.named if _has_other_stock(study, trial)]:
        yield tr(
            "Not compared with the plans, which place only what is Available: {names}. "
            "The stock differs, and no cost here includes buying it."
        ).format(names=wording.names(others))
    if study.served_by_all < study.fresh_floods:
        yield tr("Costs on fresh floods count only those that every allocation served: {floods}.").format(
            floods=wording.floods(study.served_by_all)
        )
    statuses = {trial.candidate.status for trial in study.sizes}
    if "partial" in statuses:
        yield tr("Some plans leave demand unmet, so their planned cost is too low.")
    if "feasible" in statuses:
        yield tr("Some plans are not proven optimal.")
