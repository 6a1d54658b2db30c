"""Telling what each column of a table holds, from its header and from what is in it."""

import re

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Kind
from floodplanner.domain.names import is_misspelling
from floodplanner.files.reading.cells.material_words import materials_in, may_be_counted_in
from floodplanner.files.reading.cells.numbers import is_no_road
from floodplanner.files.reading.cells.quantity_words import Counts, counts_a_load, only_counts, what_is_counted
from floodplanner.files.reading.cells.rates import cost_by_the_tonne
from floodplanner.files.reading.cells.routes import route_ends
from floodplanner.files.reading.cells.units import declared_units, factor, without_unit
from floodplanner.files.reading.cells.words import (
    LIKE,
    MENTIONED,
    SYNONYM,
    header_key,
    header_rank,
    is_aside,
    is_room,
    is_room_in_pieces,
    is_total,
    room_for,
    spaced_words,
    without_word,
)
from floodplanner.files.reading.choices import FLOODS, SITES, Choices, Role
from floodplanner.files.reading.grid import cell_text, column_number
from floodplanner.files.reading.layout.column_contents import Contents
from floodplanner.files.reading.layout.coordinate_columns import coordinate_roles, evident_coordinates
from floodplanner.files.reading.layout.forms import (
    COORDINATES,
    DAY,
    DESTINATION,
    MONTH,
    NORTH,
    ORIGIN,
    ROUTE,
    YEAR,
    Form,
)
from floodplanner.files.reading.layout.frames import Frame
from floodplanner.files.reading.layout.history_columns import Across
from floodplanner.files.reading.layout.title_units import column_measure, matrix_measure

_BY_CONTENTS = 50
_PRICE = re.compile(r"^(?!.*(total|transport|handling|運|裝卸)).*(\bprice\b|單價)")
_NAMED_BY_HEADERS = {SITES: (schema.SITE,), FLOODS: (schema.EVENT, schema.DATE, YEAR, MONTH, DAY)}
_MEASURES = (schema.DISTANCE, schema.TRAVEL_TIME)


def chosen_column(frame: Frame, key: int | str) -> int | None:
    """The column that a number, a header or a letter means."""
    if isinstance(key, int):
        return key
    headed = next((column for column, text in frame.headers.items() if header_key(text) == header_key(key)), None)
    return headed or (column_number(key) if re.fullmatch("[A-Z]{1,2}", key) else None)


def assign_roles(frame: Frame, form: Form, choices: Choices, across: Across) -> dict[int, Role]:
    return _Assigner(frame, form, choices, across).assign()


def _stockpile_words(names: list[str]) -> float:
    """From -1 to 1: how much more these sound like North Depot than like Breach Site 4."""
    votes = [bool(header_rank(name, schema.STOCKPILE)[0]) - bool(header_rank(name, schema.SITE)[0]) for name in names]
    return sum(votes) / max(len(votes), 1)


class _Assigner:
    """Goes from the surest evidence to the weakest. A column keeps the first role that it gets."""

    def __init__(self, frame: Frame, form: Form, choices: Choices, across: Across) -> None:
        self.frame, self.form, self.choices, self.across = frame, form, choices, across
        self.contents = {column: Contents(frame, column) for column in frame.columns}
        self.roles: dict[int, Role | None] = {}
        self.figures = matrix_measure(frame, form.table, choices) if form.is_lanes else form.table.across
        if form.is_tally:
            self.figures = schema.QUANTITY

    def assign(self) -> dict[int, Role]:
        self._chosen()
        if NORTH in self.form.columns:
            taken = [role.column for role in self.roles.values() if role]
            found = coordinate_roles(self.frame, {each: self.contents[each] for each in self._free}, taken)
            self.roles |= {column: Role(role) for column, role in found.items()}
        self._own_headers()
        self._capacities()
        for column in self.across.columns:
            header = self._header(column)
            name = header if self.form.heads_a_column(header) else without_unit(header)[0]
            self.roles.setdefault(column, Role(schema.QUANTITY, name))
        self._known_names()
        if self.form.is_tally:
            free = {each: self.contents[each] for each in self._free}
            self.roles |= dict.fromkeys(evident_coordinates(self.frame, free))
        self._described_names()
        self._route()
        self._likely()
        if self.form.is_lanes:
            self._complete_lanes()
        elif self.form.is_tally:
            self._complete_tally()
        else:
            if not self._has(self.form.columns[0]):
                self._first_text(self.form.columns[0])
            if self.form.is_list:
                self._complete_list()
            if self.figures and not self.form.is_list:
                self._unknown_names()
        return {column: role for column, role in sorted(self.roles.items()) if role}

    @property
    def _free(self) -> list[int]:
        return [column for column in self.contents if column not in self.roles]

    def _header(self, column: int) -> str:
        return self.frame.headers.get(column, "")

    def _has(self, wanted: Column) -> bool:
        return Role(wanted) in self.roles.values()

    @property
    def _is_wide(self) -> bool:
        return any(role and role.name for role in self.roles.values())

    def _chosen(self) -> None:
        for key, role in self.choices.roles.items():
            if (column := chosen_column(self.frame, key)) in self.contents and column:
                self.roles[column] = role

    def _own_headers(self) -> None:
        """A material may be called Site, but the first column with that header is still the site."""
        own = {column.header for column in self.form.table.columns}
        for wanted in self.form.columns:
            column = next((each for each in self._free if self._header(each) == wanted.header), None)
            if wanted.header in own and column and not self._has(wanted) and not self._is_older_name(wanted):
                self.roles[column] = Role(wanted)

    def _is_older_name(self, wanted: Column) -> bool:
        """A workbook from before Fixed cost may have a material of that name, whose only column this is."""
        if wanted.since_format == 1 or not self.form.across:
            return False
        register = self.form.across[0]
        name = register.find(wanted.header)
        return bool(name) and sum(register.find(header) == name for header in self.frame.headers.values()) == 1

    def _capacities(self) -> None:
        """A header may give a short name, as 消波塊 for 5噸消波塊, if no other material could be meant."""
        if not self.form.is_list or self.figures is not schema.CAPACITY:
            return
        register = self.form.across[0]
        for column in self._free:
            name = "" if register.find(self._header(column)) else room_for(self._header(column))
            if len(meant := register.meant_by(name)) == 1 and not self._holds_names(column):
                self.roles[column] = Role(schema.CAPACITY, meant[0])
        rooms = [column for column in self._free if is_room_in_pieces(self._header(column))]
        if (
            len(rooms) == len(register.names) == 1
            and not self._is_wide
            and may_be_counted_in(register.names[0], self._header(rooms[0]))
        ):
            self.roles[rooms[0]] = Role(schema.CAPACITY, register.names[0])

    def _known_names(self) -> None:
        is_long = self.form.is_tally and self._has(schema.QUANTITY)
        if not self.figures or is_long or any(map(self._has, _MEASURES)):
            return
        # Beside a material's capacity, the figures under its bare name are its stock.
        limited = {role.name for column, role in self.roles.items() if role and room_for(self._header(column))}
        for column in self._free:
            for name in (self._header(column), without_unit(self._header(column))[0]):
                is_stock = self.figures is schema.CAPACITY and self.form.across[0].find(name) in limited
                if name and self.form.heads_a_column(name) and not self._holds_names(column) and not is_stock:
                    self.roles.setdefault(column, Role(column_measure(self.frame, column, self.figures), name))

    def _described_names(self) -> None:
        """Headers such as "Sand bags used" and "Capacity: Sand bags", for a material that has no other column."""
        if not self.figures or self.form.is_lanes or self._has(schema.QUANTITY):
            return
        register = self.form.across[0]
        taken = {register.find(role.name) for role in self.roles.values() if role and role.name}
        for column in self._free:
            name = register.find(without_word(without_unit(self._header(column))[0], self.figures))
            if name and name not in taken and not self._holds_names(column):
                self.roles[column] = Role(self.figures, name)
        if self.form.is_tally and not self.across.kind:
            named = {each: self._counted_material(without_unit(self._header(each))[0]) for each in self._free}
            named = {each: name for each, name in named.items() if name and not self.contents[each].is_text}
            if len(named) > 1 or self._is_wide:
                self.roles |= {
                    each: Role(self.figures, name) for each, name in named.items() if register.find(name) not in taken
                }

    def _route(self) -> None:
        """A column whose cells each name two places, where no column names just one."""
        if ROUTE not in self.form.columns or self._is_wide or any(map(self._has, (ORIGIN, DESTINATION, ROUTE))):
            return
        texts = self._texts()
        for column in [] if any(map(self._holds_names, texts)) else texts:
            cells = [cell_text(cell) for cell in self.contents[column].sample if not is_total(cell)]
            ends = [each for cell in cells if (each := route_ends(cell, self.form.heads_a_column))]
            is_said = len(texts) == 1 and header_rank(self._header(column), ROUTE)[0] >= LIKE
            is_shown = sum(all(map(self.form.heads_a_column, each)) for each in ends) > len(cells) / 2
            if len(ends) > len(cells) / 2 and (is_said or is_shown or all("→" in cell for cell in cells)):
                self.roles[column] = Role(ROUTE)
                return

    def _holds_names(self, column: int) -> bool:
        contents = self.contents[column]
        return (
            bool(self.form.contents)
            and contents.is_text
            and any(contents.share_in(each) >= 0.5 for each in self.form.contents.values())
        )

    def _likely(self) -> None:
        unwanted: tuple[Column, ...] = (ROUTE, *_MEASURES, schema.QUANTITY) if self._is_wide else (ROUTE,)
        unwanted += _NAMED_BY_HEADERS.get(self.across.kind, ())
        wanted = [each for each in self.form.columns if each not in (*unwanted, *COORDINATES)]
        fits = [(self._fit(column, each), column, each) for column in self._free for each in wanted]
        for fit, column, each in sorted(fits, key=lambda candidate: -candidate[0]):
            is_label = self.form.is_lanes and self._is_wide and (self._has(ORIGIN) or self._has(DESTINATION))
            is_label = is_label or (each in (ORIGIN, DESTINATION) and self._has(ROUTE))
            if fit and column not in self.roles and not self._has(each) and not is_label:
                self.roles[column] = Role(each)

    def _fit(self, column: int, wanted: Column) -> float:
        header, contents = self._header(column), self.contents[column]
        rank = header_rank(header, wanted)[0] if header else 0
        if self._cost_by_the_tonne(column):
            return 0  # A price for one unit comes first.
        if self.form.table is schema.TRUCKS and counts_a_load(header):
            return 0
        if wanted.kind is Kind.DATE and rank < LIKE:
            return rank + MENTIONED if contents.has_dates else 0
        if wanted.kind is not Kind.NAME:
            return 0 if wanted in _MEASURES and contents.is_text and not contents.has_rough_figures else rank
        if rank < LIKE and not (contents.is_text and len(set(contents.sample)) > 1 and not is_aside(header)):
            rank = 0
        register = self.form.contents.get(wanted)
        # Where places are numbered, a column of days or quantities looks like names too.
        other = (header_rank(header, each)[0] >= SYNONYM for each in self.form.columns if each.kind is not Kind.NAME)
        if register is None or (not contents.is_text and any(other)):
            return rank
        if wanted is schema.MATERIAL and header_rank(header, schema.EVENT)[0] >= SYNONYM:
            return rank  # Materials may be the headings among the events.
        share = contents.share_in(register)
        if self.form.is_lanes:
            # A column of all places is either end, as its header says.
            opposite = contents.share_in(self.form.contents[DESTINATION if wanted is ORIGIN else ORIGIN])
            share = share if min(share, opposite) == 0 else min(1, share + opposite) - (opposite - share >= 0.8)
        return rank + _BY_CONTENTS * (1 + share) if share >= 0.5 else rank

    def _cost_by_the_tonne(self, column: int) -> Column | None:
        field = self.form.is_list and self.form.table is schema.MATERIALS and cost_by_the_tonne(self._header(column))
        return next(each for each in self.form.columns if each.field == field) if field else None

    def _texts(self) -> list[int]:
        return [column for column in self._free if self.contents[column].is_text and not is_aside(self._header(column))]

    def _likely_numbers(self) -> list[int]:
        """A header such as Value or Total marks the figures themselves where there are no others."""
        numbers = [column for column in self._free if self.contents[column].has_figures]
        return [
            column for column in numbers if not is_aside(self._header(column)) and not self._is_serial(column)
        ] or numbers

    def _is_serial(self, column: int) -> bool:
        """Row numbers under any header, if they come before all else."""
        contents = self.contents[column]
        return column == min(self.contents) and len(contents.sample) > 2 and contents.is_row_numbers

    def _first_text(self, wanted: Column) -> None:
        if texts := self._texts():
            self.roles[texts[0]] = Role(wanted)

    def _only_text(self, wanted: Column) -> None:
        if not self._has(wanted) and len(self._texts()) == 1:
            self._first_text(wanted)

    def _complete_list(self) -> None:
        """Codes may be the only names, and the one price may have a wordy header."""
        name, price = (
            self.form.columns[0],
            next((each for each in self.form.columns if each.field == "purchase_cost"), None),
        )
        texts = [column for column in self._free if self.contents[column].is_text]
        if texts and not self._has(name):
            self.roles[texts[0]] = Role(name)
        by_the_tonne = {column: cost for column in self._free if (cost := self._cost_by_the_tonne(column))}
        priced = [column for column in self._free if _PRICE.search(spaced_words(self._header(column)))]
        priced = [column for column in priced if column not in by_the_tonne]
        if price and not self._has(price) and len(priced) == 1 and self.contents[priced[0]].has_figures:
            self.roles[priced[0]] = Role(price)
        for column, cost in by_the_tonne.items():
            if not self._has(cost):
                self.roles[column] = Role(cost)
        for column, role in list(self.roles.items()) if price and self._has(price) else ():
            # Beside a price, a bare Quantity is what the contract is for, and not what is Available.
            is_bare = role and role.column.field == "available" and role not in self.choices.roles.values()
            if is_bare and what_is_counted(self._header(column)) is Counts.UNSAID:
                del self.roles[column]

    def _complete_lanes(self) -> None:
        ends = [end for end in (ORIGIN, DESTINATION) if not self._has(end)]
        numbers = self._likely_numbers()
        measured = any(map(self._has, _MEASURES))
        if self._has(ROUTE):
            if not measured and self.figures and len(numbers) == 1:
                self.roles[numbers[0]] = Role(self.figures)
            return
        if not self._is_wide and len(self._texts()) >= len(ends) and (measured or len(numbers) == 1):
            if len(self._texts()) == len(ends):
                for end in ends:
                    self._first_text(end)
            if not measured and self.figures and self._has(ORIGIN) and self._has(DESTINATION):
                self.roles[numbers[0]] = Role(self.figures)
            if measured or any(map(self._has, _MEASURES)):
                return
        if len(ends) == 2 and not self._has(ORIGIN) and self._free:
            # A word such as From may span the rows, beside the names.
            label = max(self._texts() or self._free[:1], key=lambda column: len(self.contents[column].sample) > 1)
            down = [cell_text(cell) for cell in self.contents[label].sample]
            across = [text for column, text in self.frame.headers.items() if column != label]
            self.roles[label] = Role(DESTINATION if _stockpile_words(across) > _stockpile_words(down) + 0.5 else ORIGIN)
        self._unknown_names()

    def _complete_tally(self) -> None:
        place = self.form.place or schema.SITE
        if not self._is_wide:
            self._quantity_by_meaning()
        is_long = self._has(schema.MATERIAL) and not self._is_wide
        if is_long and not self._has(schema.QUANTITY):
            likely = self._likely_numbers()
            if (
                self._has(place)
                and self._lacks_events()
                and not any(what_is_counted(self._header(each)) for each in likely)
            ):
                self.roles |= {each: Role(schema.QUANTITY, self._header(each)) for each in likely if self._header(each)}
            elif len(likely) == 1:
                self.roles[likely[0]] = Role(schema.QUANTITY)
        if not self._has(schema.QUANTITY) and not (is_long and self._has(place)):
            self._unknown_names()
        if not (self._has(schema.MATERIAL) and self._is_wide) and self.across.kind != SITES:
            self._only_text(place)
        has_places = self._has(place) or self.across.kind == SITES
        if self.form.table is not schema.ALLOCATIONS and has_places and self.across.kind != FLOODS:
            self._only_text(self.form.columns[0])

    def _lacks_events(self) -> bool:
        """Whether only the headers can name the events of a history."""
        has_column = any(map(self._has, (schema.EVENT, schema.DATE, YEAR))) or len(self._texts()) == 1
        return self.form.table is schema.HISTORY and not has_column

    def _quantity_by_meaning(self) -> None:
        """Of Opening, Issued and Closing, a stock list means the last and a history the second."""
        taken = next((column for column, role in self.roles.items() if role == Role(schema.QUANTITY)), 0)
        if Role(schema.QUANTITY) in self.choices.roles.values():
            return
        if taken and is_room(self._header(taken)) and any(only_counts(self._header(each)) for each in self._free):
            self.roles[taken], taken = None, 0
        if taken and what_is_counted(self._header(taken)) in (self.form.counts, Counts.UNSAID, None):
            return
        numbers = [each for each in self._likely_numbers() if not is_aside(self._header(each))]
        are_bare = bool(numbers) and all(only_counts(self._header(each)) for each in numbers)
        if are_bare and len(numbers) == 1 and not taken:
            self.roles[numbers[0]] = Role(schema.QUANTITY)
            return
        if not taken and not self._has(schema.MATERIAL) and self.form.across[0].open and not are_bare:
            return  # The headers may be new materials, such as Used tyres.
        figures = {each: what_is_counted(self._header(each)) for each in self._free if self.contents[each].has_figures}
        for meaning in (self.form.counts, Counts.UNSAID):
            fitting = [column for column, counted in figures.items() if counted is meaning]
            if len(fitting) == 1 and (taken or self._has(schema.MATERIAL) or are_bare or all(figures.values())):
                self.roles.pop(taken, None)
                self.roles[fitting[0]] = Role(schema.QUANTITY)
            if fitting:
                return

    def _counted_material(self, header: str) -> str:
        """消波塊 for 消波塊現有庫存, if those are the quantities that this table is of."""
        named = materials_in(header)
        rest = header.replace(named[0], "") if len(named) == 1 else ""
        return named[0] if only_counts(rest) and what_is_counted(rest) in (self.form.counts, Counts.UNSAID) else ""

    def _unknown_names(self) -> None:
        """Further columns of figures are headed by names that the project does not have yet."""
        known = [name for register in self.form.across for name in register.names]
        unlisted = self.form.across[0].open and not self.across.kind
        for column in self._free:
            header, contents = self._header(column), self.contents[column]
            if not header or not self.figures or contents.is_text or self._is_serial(column):
                continue
            if self.form.is_tally and self.form.table is not schema.SCENARIOS and contents.is_times_or_shares:
                continue
            if self.form.table is schema.ALLOCATIONS and room_for(header):
                continue
            if self.form.is_tally and only_counts(header):
                continue
            name, unit = without_unit(header)
            if self.form.is_tally and not self.across.kind and (material := self._counted_material(name)):
                name = material
            figures = column_measure(self.frame, column, self.figures)
            in_unit = not unit or factor(unit, figures.unit) is not None
            # Gravel may be counted in whole tonnes or cubic metres.
            is_bulk = figures is schema.QUANTITY and any(factor(unit, bulk) == 1 for bulk in ("t", "m3"))
            is_figures = contents.has_figures or any(map(is_no_road, contents.sample)) or unlisted
            is_figures = is_figures and not (declared_units(header) and not contents.sample)
            if is_misspelling(name, known) or (is_figures and (in_unit or is_bulk) and not is_aside(header)):
                self.roles[column] = Role(figures, name if in_unit else header)
