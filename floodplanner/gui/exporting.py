"""Results and inputs as files to hand over. The writers load on the worker thread, since they are slow to import."""

import time
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QWidget

from floodplanner.domain.comparison import Comparison
from floodplanner.domain.language import tr
from floodplanner.domain.origin import has_ranges
from floodplanner.domain.payback import start_of
from floodplanner.domain.plan import Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project
from floodplanner.files.atomic import replacing
from floodplanner.files.samples import BLANK, write_sample
from floodplanner.files.store import save_project
from floodplanner.gui.compare import what_ifs
from floodplanner.gui.document import Document, Run
from floodplanner.gui.results import appraisal
from floodplanner.gui.staleness import same_plan
from floodplanner.gui.stockpile import budgets
from floodplanner.gui.tasks import Task
from floodplanner.gui.writing import FileWriter, file_name, project_title
from floodplanner.reports.certainty import draws_of

_POLL_S = 0.05


def plan_writer(
    parent: QWidget, document: Document, suffix: str, project: Project, plan: Plan, comparison: Comparison | None = None
) -> FileWriter:
    """`suffix` is .xlsx, .pdf or .json. A report waits for what is being added to its plan, and works out the rest."""
    solver, time_limit_s = document.solver, document.time_limit_s

    def complete(task: Task) -> None:
        from floodplanner.planning.appraisal import add_appraisal, add_ranges
        from floodplanner.planning.other_budgets import add_budget_curve

        def report(progress: Progress) -> None:
            stage = tr("{stage}. Press Stop to have the file now, without this part.").format(stage=progress.stage)
            task.report(replace(progress, stage=stage))

        nonlocal plan
        while _is_growing(document, plan):
            report(Progress(tr("The report waits for figures that are being worked out")))
            time.sleep(_POLL_S)
        if (latest := document.plan) and same_plan(latest, plan):
            plan = latest
        run = Run(solver=solver, time_limit=time_limit_s, progress=report, stop=task.stop)
        plan = add_appraisal(project, plan, **run)
        if not draws_of(plan):
            plan = add_ranges(project, plan, **run)
        plan = add_budget_curve(project, plan, **run)

    def excel(path: Path) -> None:
        from floodplanner.reports.excel import write_report

        write_report(project, plan, path, comparison)

    def pdf(path: Path) -> None:
        from floodplanner.reports.pdf import write_pdf

        write_pdf(project, plan, path, comparison)

    def json(path: Path) -> None:
        from floodplanner.files.plan_json import write_plan_json

        write_plan_json(plan, path)

    kinds = {
        ".xlsx": (tr("Excel workbook"), excel),
        ".pdf": (tr("PDF document"), pdf),
        ".json": (tr("JSON file"), json),
    }
    unscored = start_of(project, plan) is not None and not (plan.appraisal and plan.appraisal.today)
    no_curve = plan.investment is not None and not plan.budgets_tried
    no_ranges = has_ranges(project, plan) and not draws_of(plan)
    incomplete = suffix != ".json" and (unscored or no_curve or no_ranges or _is_growing(document, plan))
    return FileWriter(parent, document, *kinds[suffix], prepare=complete if incomplete else None)


def _is_growing(document: Document, plan: Plan) -> bool:
    """The window is still adding to this plan. Safe on a worker thread."""
    shown = document.plan
    adding = any(map(document.tasks.running, (appraisal.TASK, budgets.TASK, what_ifs.TASK)))
    return adding and same_plan(shown, plan)


def export_plan(
    parent: QWidget, document: Document, suffix: str, project: Project, plan: Plan, comparison: Comparison | None = None
) -> None:
    """Asks where, and writes a report or, for a response, the dispatch orders."""
    title = tr("{project} orders") if plan.response else tr("{project} plan")
    name = file_name(title.format(project=project_title(document)), suffix)
    plan_writer(parent, document, suffix, project, plan, comparison).ask(name)


def export_comparison(parent: QWidget, document: Document, comparison: Comparison) -> None:
    def write(path: Path) -> None:
        from floodplanner.files.plan_json import write_comparison_json

        write_comparison_json(comparison, path)

    name = file_name(tr("{project} comparison").format(project=project_title(document)), ".json")
    FileWriter(parent, document, tr("JSON file"), write).ask(name)


def export_network_model(parent: QWidget, document: Document) -> None:
    project = document.project

    def write(path: Path) -> None:
        from floodplanner.planning.network_export import mps_lines

        with replacing(path) as file:
            file.writelines(line.encode() for line in mps_lines(project))

    FileWriter(parent, document, tr("MPS model"), write).ask(file_name(project_title(document), ".mps"))


def export_template(parent: QWidget, document: Document) -> None:
    writer = FileWriter(parent, document, tr("Excel workbook"), lambda path: write_sample(BLANK, path))
    writer.ask(file_name(tr("floodplanner template"), ".xlsx"))


def export_inputs(parent: QWidget, document: Document) -> None:
    project = document.project
    name = file_name(tr("{project} inputs").format(project=project_title(document)), ".xlsx")
    FileWriter(parent, document, tr("Excel workbook"), lambda path: save_project(project, path)).ask(name)
