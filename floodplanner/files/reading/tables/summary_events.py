"""Totals by site, of a year or of a whole history. They look like one more flood, and a large one."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.units import as_word
from floodplanner.files.reading.cells.words import is_sum, is_total
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.quantity_lines import Line
from floodplanner.files.reading.tables.row_groups import Group
from floodplanner.files.reading.tables.table_reader import TableReader
from floodplanner.files.reading.tables.totals import check_totals

_Demand = Counter[tuple[str, str]]
_MOST_IN_A_SUBTOTAL = 100
_MOST_NOTED = 20
_YEAR = r"(民國)?\d{2,4} ?年度?(全年|計)?|fy ?\d+|(19|20)\d\d( (season|year))?|(season|year)( \d{4})?|[本全]年度?"


def summary_events(lines: Sequence[Line], groups: Sequence[Group]) -> list[Group]:
    """Those that are called totals, or that add up others whatever they are called. A flood's date protects it."""
    suspects = {group for group in groups if not group.date or _is_a_year(group.name)}
    if not suspects:
        return []
    lines_of = defaultdict[Group | None, list[Line]](list)
    for line in lines:
        lines_of[line.group].append(line)
    found: list[Group] = []
    demands = {group: _demand(group) for group in groups}
    on_sheet = Counter(group.table.ledger for group in groups if group.table)
    units_left = sum(demand.total() for demand in demands.values())
    for place, group in enumerate(groups):
        if group not in suspects or not (table := group.table):
            continue
        own = demands[group]
        is_apart = group is groups[-1] or on_sheet[table.ledger] == 1
        is_called = is_total(group.name) and len(groups) > 1 and (is_apart or place > 0)
        above = reversed(groups[max(place - _MOST_IN_A_SUBTOTAL, 0) : place])
        runs: list[Iterable[Group]] = [above, groups[place + 1 : place + 1 + _MOST_IN_A_SUBTOTAL]]
        if 2 * own.total() == units_left:
            runs.insert(0, (each for each in groups if each is not group))
        sums = (_terms(own, (each for each in run if each in demands), demands) for run in runs)
        terms = next(filter(None, sums), [])
        is_of_all = len(terms) > 1 and 2 * own.total() == units_left
        if is_called or _is_no_chance(group, terms, demands, is_of_all):
            found.append(group)
            units_left -= demands.pop(group).total()
            _leave_out(table, group, lines_of, is_noted=len(found) <= _MOST_NOTED)
            if is_sum(group.name) and not terms:
                rest = [line for line in lines if line.group in demands]
                totals = [line._replace(group=None) for line in lines_of[group]]
                check_totals([line for line in rest if line.table is table], totals, rest)
        elif len(terms) > 1 and (is_of_all or _overlap(group, terms, demands)):
            message = tr("“{text}” adds up the events next to it. If it is a total and no flood, delete it.")
            table.note_once(message, group.name, group.row, table.column(table.form.columns[0]))
    return found


def _demand(group: Group) -> _Demand:
    return Counter({(site, name): units for site, row in group.units.items() for name, units in row.items()})


def _terms(total: _Demand, run: Iterable[Group], demands: dict[Group, _Demand]) -> list[Group]:
    """The first events of the run, if they give this total at every site."""
    so_far, terms = _Demand(), []
    for group in run:
        if any(so_far[key] + units > total[key] for key, units in demands[group].items()):
            break
        so_far.update(demands[group])
        terms += [group] if demands[group] else []
        if so_far.total() == total.total():
            return terms
    return []


def _overlap(group: Group, terms: list[Group], demands: dict[Group, _Demand]) -> bool:
    """Whether any of its figures is the sum of several."""
    return sum(len(demands[each]) for each in terms) > len(demands[group])


def _is_no_chance(group: Group, terms: list[Group], demands: dict[Group, _Demand], is_of_all: bool) -> bool:
    """Floods of 10, 10 and 20 blocks are common enough. A year among floods is not, nor a match in many figures."""
    if terms and _is_a_year(group.name) and not any(_is_a_year(each.name) for each in terms):
        return True
    figures = list(demands[group].values())
    is_odd = any(units > 20 and units % 5 for units in figures)
    signs = len(figures) + is_odd
    if _overlap(group, terms, demands):
        return signs > (1 if is_of_all else 2)
    return is_of_all and signs > 2


def _is_a_year(name: str) -> bool:
    return bool(re.fullmatch(_YEAR, as_word(name)))


def _leave_out(table: TableReader, group: Group, lines_of: dict[Group | None, list[Line]], is_noted: bool) -> None:
    table.skipped |= dict.fromkeys((line.number for line in lines_of[group]), Fate.TOTAL)
    headings = next((line.headings for line in lines_of[None] if line.table is table), {})
    columns = [column for column, heading in headings.items() if heading.group is group]
    table.column_fates |= dict.fromkeys(columns, Fate.TOTAL)
    if is_noted:
        message = tr("“{text}” was left out, as a total of other events.")
        column = min(columns, default=table.column(table.form.columns[0]))
        table.note(message.format(text=group.name), group.row, column)
