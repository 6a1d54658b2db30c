"""A list of trucks may say how many blocks one carries, where a project has its payload in tonnes."""

from floodplanner.domain.language import tr
from floodplanner.files.importing.merged import quoted, shortened
from floodplanner.files.importing.unit_prices import Fields
from floodplanner.files.reading.cells.material_words import may_be_counted_in
from floodplanner.files.reading.cells.quantity_words import counts_a_load
from floodplanner.files.reading.grid import Row
from floodplanner.files.reading.layout.column_roles import chosen_column
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.sole_material import materials_named
from floodplanner.files.reading.tables.table_reader import TableReader


class PieceLoads:
    """`convert` each row, and then `report`. Beside a payload in tonnes, the pieces are left out."""

    def __init__(self, table: TableReader) -> None:
        self.table, self.sums = table, list[str]()
        taken = {*table.roles, *(chosen_column(table.frame, key) for key in table.choices.roles)}
        headers = {each: text for each, text in table.frame.headers.items() if table.frame.cells(each)}
        columns = [each for each, text in headers.items() if each not in taken and counts_a_load(text)]
        table.column_fates |= dict.fromkeys(columns, Fate.OTHER_QUANTITY)
        has_tonnes = any(role.column.field == "weight_t" for role in table.roles.values())
        self.column = 0 if has_tonnes else next(iter(columns), 0)
        self.header = headers.get(self.column, "")
        named = materials_named(self.header, table.reading.materials)
        materials = table.reading.project.materials
        meant = [
            each for each in materials if (each.name in named if named else may_be_counted_in(each.name, self.header))
        ]
        self.material = meant[0] if len(meant) == 1 and meant[0].weight_t else None
        if self.column:
            table.column_fates[self.column] = Fate.USED

    def convert(self, number: int, row: Row, name: str, fields: Fields) -> None:
        if self.column not in row or not (self.material and self.material.weight_t):
            return
        pieces, weight = self.table.plain_number(row[self.column]), self.material.weight_t
        if pieces and pieces > 0:
            fields["weight_t"] = float(f"{pieces * weight:.12g}")
            self.sums.append(f"{quoted(name)} {pieces:,.12g} × {weight:,.12g} = {fields['weight_t']:,.12g}")
        else:
            offer = self.table.leaving_out([number], [self.column])
            self.table.error(tr("Enter how many pieces one truck carries, as one number."), number, self.column, offer)

    def report(self) -> None:
        table = self.table
        place = table.frame.header_row, self.column, table.leaving_out(columns=[self.column])
        if self.column and not self.material:
            message = tr(
                "“{header}” counts pieces, and a payload is in tonnes. Leave it out, and enter the Payload in Trucks. "
                "With just one such material in Materials, and its weight, it is converted."
            )
            table.doubt(message.format(header=self.header), *place)
        elif self.material and self.sums:
            message = tr("“{header}” counts pieces. The payload is that times the tonnes of one “{name}”: {sums}")
            table.note(message.format(header=self.header, name=self.material.name, sums=shortened(self.sums)), *place)
