"""Totals among the quantities. One is left out only if it adds up: otherwise a row may have been misread."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, takewhile

from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.words import is_sum
from floodplanner.files.reading.choices import Settlement
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.quantity_lines import Heading, Line
from floodplanner.files.reading.tables.table_reader import TableReader

_MOST_FAULTS = 10
_OF_SOMETHING_ELSE = re.compile(r"[(（\[]|金額|價|費|重")


def check_totals(lines: Sequence[Line], totals: Iterable[Line], everything: Sequence[Line]) -> None:
    """A total is of a run of `lines` just above it or just below it, or of `everything` on its sheet."""
    numbers = [line.number for line in lines]
    faults = (
        fault for total in totals if (fault := _fault(total, lines, bisect_left(numbers, total.number), everything))
    )
    for total, column, ours in islice(faults, _MOST_FAULTS):
        offer = total.table.leaving_out([total.number])
        _does_not_add_up(total.table, total.number, column, total.quantities[column], ours, offer)


def _fault(total: Line, lines: Sequence[Line], place: int, everything: Sequence[Line]) -> tuple[Line, int, int] | None:
    """The total, its first column that does not add up, and the likeliest sum for that."""
    for column, names, units in total.entries():
        below = map(lines.__getitem__, range(place, len(lines)))
        if _run_reaches(upwards(lines, place), names, units) or _run_reaches(below, names, units):
            continue
        whole = sum(_units(line, names) for line in everything)
        if whole != units:
            section = takewhile(lambda line: line.section == lines[place - 1].section, upwards(lines, place))
            is_grand = not place or all(line.number < total.number for line in everything)
            return total, column, whole if is_grand else sum(_units(line, names) for line in section)
    return None


def upwards(lines: Sequence[Line], place: int) -> Iterator[Line]:
    """Those above this place, the nearest first."""
    return map(lines.__getitem__, range(place - 1, -1, -1))


def check_total_columns(table: TableReader, lines: Sequence[Line]) -> None:
    """A plain Total beside a column for each name must be the sum of its row."""
    headed = (
        each for each, text in table.frame.headers.items() if is_sum(text) and not _OF_SOMETHING_ELSE.search(text)
    )
    columns = [each for each in headed if each not in table.roles and each not in table.choices.roles]
    if len(table.across) < 2 or len(columns) != 1 or table.column_fates or table.choices.roles:
        return
    scale = table.units.scale(min(table.across))
    for line in lines:
        theirs, ours = (
            table.plain_number(table.frame.sheet.rows[line.number].get(columns[0])),
            sum(line.quantities.values()),
        )
        if theirs is not None and round(theirs * scale) != ours:
            _does_not_add_up(table, line.number, columns[0], theirs * scale, ours, table.leaving_out(columns=columns))
            return


def add_up(totals: Sequence[Line], above: Iterable[Line]) -> bool:
    """Whether these lines, whatever place they name, give the sums of a whole table, section or event above them.

    `above` has the nearest first. One of the sums must have two terms at least.
    """
    wanted = [entry for each in totals for entry in each._replace(place=None, group=None).entries()]
    lacking, terms, last = [units for _, _, units in wanted], [0] * len(wanted), None
    for line in above:
        if last and (line.section, line.group) != (last.section, last.group) and not any(lacking):
            break
        for place, (_, names, _) in enumerate(wanted):
            units = _units(line, names)
            lacking[place] -= units
            terms[place] += units > 0
        if min(lacking, default=-1) < 0:
            return False
        last = line
    return not any(lacking) and max(terms, default=0) > 1


def unlabelled_totals(lines: Sequence[Line], is_unplaced: Sequence[bool]) -> Sequence[Line]:
    """The last rows, if they name no place and give the sum of each material. They would pass for the last place's."""
    unplaced = sum(1 for _ in takewhile(bool, reversed(is_unplaced)))
    for start in range(max(len(lines) - min(unplaced, 100), 2), len(lines)):
        last = lines[start:]
        is_apart = last[0].number > lines[start - 1].number + 1
        is_repeat = {line.key for line in last} & {line.key for line in lines[max(start - 100, 0) : start]}
        if (is_apart or is_repeat) and add_up(last, upwards(lines, start)):
            return last
    return []


def _run_reaches(run: Iterator[Line], names: Heading, total: int) -> bool:
    for line in run:
        if (total := total - _units(line, names)) <= 0:
            break
    return total == 0


def _units(line: Line, names: Heading) -> int:
    """Those of the line that a total with these names takes in."""
    return sum(
        units
        for _, own, units in line.entries()
        if names.place in (None, own.place)
        and names.material in (None, own.material)
        and names.group in (None, own.group)
    )


def _does_not_add_up(table: TableReader, number: int, column: int, theirs: float, ours: int, offer: Settlement) -> None:
    figures = {"theirs": f"{theirs:,.12g}", "ours": f"{ours:,}"}
    if table.ledger.set_aside or Fate.CHOSEN in table.skipped.values() or Fate.STRUCK in table.skipped.values():
        message = tr("This total is {theirs}, and the figures that were read add up to {ours}. Some were left out.")
        table.note(message.format(**figures), number, column)
    else:
        message = tr("This total is {theirs}, but its figures add up to {ours}. Check them, and correct the total.")
        table.doubt(message.format(**figures), number, column, offer)
