"""The work of `floodplanner import`: all its tables are read, and then written together or not at all."""

import argparse
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from floodplanner.cli import console
from floodplanner.cli.exits import explain
from floodplanner.cli.import_flags import SOURCES, applies, choices_for, flag_of
from floodplanner.cli.outputs import write_all
from floodplanner.domain.column import Table
from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.project import Project
from floodplanner.files.importing.importer import Outcome, import_table
from floodplanner.files.importing.missing import still_missing
from floodplanner.files.reading.formats.any_format import read_sheets
from floodplanner.files.reading.grid import FileSheet, column_letters
from floodplanner.files.reading.layout.column_roles import chosen_column
from floodplanner.files.store import check_not_source, check_project_path, open_file, save_project

_MOST_COLUMNS_NAMED = 12


def run_import(args: argparse.Namespace) -> int:
    sources: dict[Table, Path] = {table: path for table, flag in SOURCES.items() if (path := getattr(args, flag))}
    check_project_path(args.out, args.file)
    for path in sources.values():
        check_not_source(args.out, path)
    opened = open_file(args.file, with_plan=not sources)
    console.warn_of([problem for problem in opened.problems if problem.warning and problem.sheet and not sources])
    try:
        project = _import_all(opened.project, sources, args) if sources else opened.project
    except InputError as refusal:
        code = explain(refusal)
        console.note(tr("Nothing was written. To choose columns, units or names, see: floodplanner import --help"))
        return code
    code = write_all([(args.out, partial(save_project, project, plan=opened.plan))])
    if missing := still_missing(project):
        console.note(tr("Before it can be planned, the project still needs these:"))
        console.warn_of(missing)
    return code


def _import_all(project: Project, sources: dict[Table, Path], args: argparse.Namespace) -> Project:
    errors: list[Problem] = []
    summaries = []
    unused = {f"--column {role}={header}" for role, header in args.column} | {f"--sheet {name}" for name in args.sheet}
    for table, path in sources.items():
        try:
            sheets = read_sheets(path, args.encoding)
        except InputError as unreadable:
            errors += unreadable.problems
            unused.clear()
            continue
        outcome = _import_one(project, table, sheets, path, args)
        unused.discard(next((f"--sheet {name}" for name in args.sheet if _has_sheet([outcome.frame.sheet], name)), ""))
        chosen = (pair for pair in args.column if any(chosen_column(frame, pair[1]) for frame in outcome.frames))
        unused -= {f"--column {role}={header}" for role, header in chosen if applies(table, role)}
        console.note(tr("{file}: the columns were read as {columns}").format(file=path.name, columns=_columns(outcome)))
        for problem in _with_flags(outcome, table, args):
            if problem.warning:
                console.note(console.problem_line(problem))
            else:
                errors.append(problem)
        summaries += [
            f"{path.name}: {outcome.summary}",
            *(f"    {label}: {figure}" for label, figure in outcome.totals),
        ]
        project = outcome.project or project
    errors[:0] = [
        Problem(tr("{flag} fits none of the files. Check its spelling.").format(flag=flag)) for flag in sorted(unused)
    ]
    if errors:
        raise InputError(errors)
    console.say("\n".join(summaries))
    return project


def _has_sheet(sheets: list[FileSheet], name: str) -> bool:
    return any(name_key(sheet.name) == name_key(name) for sheet in sheets)


def _import_one(
    project: Project, table: Table, sheets: list[FileSheet], path: Path, args: argparse.Namespace
) -> Outcome:
    """Of several sheets that are named and in this file, the likeliest is read."""
    named = [sheet for sheet in sheets if any(_has_sheet([sheet], name) for name in args.sheet)]
    read, choices = partial(import_table, project, table, named or sheets, path.name), choices_for(table, args)
    outcome = read(choices)
    names = [each for offers in outcome.settlements.values() for each in offers if each.choice == "material"]
    # A project's first material needs no answer: it gets the likeliest name, with a note.
    return read(names[0].applied(choices)) if names and not project.materials else outcome


def _with_flags(outcome: Outcome, table: Table, args: argparse.Namespace) -> Iterator[Problem]:
    """Below each problem, the flags that answer it."""
    for problem in outcome.problems:
        answers = (
            f"\n    {flag_of(each, table, args)}    ({each.label})" for each in outcome.settlements.get(problem, ())
        )
        yield replace(problem, message=problem.message + "".join(answers))


def _columns(outcome: Outcome) -> str:
    roles = sorted(outcome.sheets[0].roles.items())
    named = [f"{column_letters(column)} = {name or tr(role.header)}" for column, (role, name) in roles]
    return ", ".join([*named[:_MOST_COLUMNS_NAMED], "…"] if len(named) > _MOST_COLUMNS_NAMED else named) or "-"
