"""The material of a table that has no column for materials: one that is chosen, in a title, or the project's only."""

import re

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.files.reading.cells.material_words import materials_in, may_be_counted_in, usual_material
from floodplanner.files.reading.choices import Settlement
from floodplanner.files.reading.name_register import Register
from floodplanner.files.reading.tables.table_reader import TableReader

_SHORTEST_IN_A_TITLE = 2
_MOST_OFFERED = 4


def materials_named(text: str, register: Register) -> set[str]:
    """The project's names for those that a title mentions or, failing any, its own words for them."""
    if name := register.find(text):
        return {name}
    words, usual = name_key(text), materials_in(text)
    known = {
        name
        for name in register.names[: register.listed]
        if len(name) >= _SHORTEST_IN_A_TITLE and re.search(rf"(?<![\d.]){re.escape(name_key(name))}", words)
    }
    known = {name for name in known if not any(name != other and name in other for other in known)}
    if len(usual) < 2 and known:
        return known
    return {meant[0] if len(meant := register.meant_by(each)) == 1 else each for each in usual} | known


def titled_material(table: TableReader, header: str = "") -> str:
    """The first to name any decides: the header of the quantities, the sheet's name, and then the titles."""
    register, frame = table.reading.materials, table.frame
    for texts in ([header], frame.titles[:1], [frame.sheet.name], frame.titles):
        if len(names := {name for text in texts for name in materials_named(text, register)}) == 1:
            return names.pop()
    return ""


def sole_material(table: TableReader, column: int) -> str | None:
    """`column` is the first of quantities. `None` where the user is asked."""
    register, number, chosen = table.reading.materials, table.frame.header_row, table.choices.material
    header = "" if table.across else table.frame.headers.get(column, "")
    unit = table.units.of_column(column)
    only = register.names[0] if len(register.names) == 1 and may_be_counted_in(register.names[0], unit) else ""
    if chosen and not register.find(chosen):
        register.add(chosen)
    text = chosen or register.match(header) or titled_material(table, header) or only
    name = table.listed(register, text, number, column) if text else None
    table.reading.sole_materials.add(name or "")
    if name:
        table.note(tr("No column names a material, so all quantities were taken as “{name}”.").format(name=name))
    elif not text:
        usual = [] if register.find(usual_material(unit)) else [usual_material(unit)]
        names = [each for each in register.names if may_be_counted_in(each, unit)] or usual
        names = [each or tr(schema.MATERIAL.header) for each in names[:_MOST_OFFERED]]
        offers = [Settlement(tr("It is “{name}”").format(name=each), "material", each) for each in names]
        message = tr("Nothing says which material these figures count. Choose it, or give its name as the Material.")
        table.error(message, number, column, *offers)
    return name
