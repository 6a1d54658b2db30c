"""The rows of a price list that are fees and no materials: lifting, haulage, storage, plant and labour."""

import re
from typing import NamedTuple

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.files.importing.merged import listed
from floodplanner.files.importing.unit_prices import Fields, UnitPrices
from floodplanner.files.reading.cells.material_words import may_be_counted_in
from floodplanner.files.reading.cells.units import as_word, factor
from floodplanner.files.reading.cells.words import header_key
from floodplanner.files.reading.grid import Row, cell_text
from floodplanner.files.reading.layout.forms import list_columns
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.sole_material import materials_named

_REMARK = re.compile(r"\s*[(（][^()（）]*[)）]$")
_BOUGHT = re.compile(
    r"(?<=..)[ -]?(新製|製作|製造|預鑄|採購|購置|材料(?=費))(及..)?(費用?|單價)?([(（][^()（）]*[)）])?$"
)
_HANDLING = re.compile(r"吊[裝掛放運卸]|裝卸|\b(handling|lifting|loading)\b")
_HAULAGE = re.compile(r"運[費輸送]|[搬載調]運|\b(haulage|freight|transport)\b")
_FEE = re.compile(
    r"(費用?|租金|工資|稅|保險|利潤|保管|維護|吊[裝掛放運卸]|裝卸|運[輸送]|[搬載調]運)$|\b(fees?|charges?|costs?|rent|tax|haulage|freight|handling)$"
)
_OF_WORK = re.compile(r"[台臺輛部車人]?\W?(小?時|[日天月趟式工次班])|h|hr|hour|day|month|trip|lump sum")
_PER = re.compile(r"^(元|ntd?\$?)? ?(/|每|per\b)")
_KM = re.compile(r"每?公里|(per )?\bkm\b")


def without_purchase_words(text: str) -> str:
    """5噸防汛塊 for 5噸防汛塊新製."""
    return _BOUGHT.sub("", text)


class _Fee(NamedTuple):
    number: int
    text: str
    field: str
    """That of a material which it plainly gives, or blank."""
    unit: str


class Fees:
    """Offer each row to `take`, and then `apply`."""

    def __init__(self, prices: UnitPrices) -> None:
        self.table, self.unit_columns = prices.table, prices.unit_columns
        self.price_column = next((each for each, own in prices.columns.items() if own.field == "purchase_cost"), 0)
        self._fees: list[_Fee] = []

    @property
    def rows(self) -> set[int]:
        return {fee.number for fee in self._fees}

    def take(self, number: int, row: Row, text: str) -> bool:
        """Whether the row is a fee. One that the project has as a material, or that the user adds, is none."""
        register, words, unit = self.table.reading.materials, as_word(_REMARK.sub("", text)), self._unit(row)
        if (
            register.find(text)
            or register.match(text) is not None
            or not (_FEE.search(words) or _OF_WORK.fullmatch(unit))
        ):
            return False
        piece, kms = _KM.subn("", unit)
        piece = header_key(piece)
        field = (
            "cost_per_km"
            if kms and _HAULAGE.search(words)
            else ""
            if kms or not _HANDLING.search(words)
            else "handling_cost"
        )
        is_plain = self.price_column in row and 1 in (factor(piece, ""), factor(piece, "t")) and piece not in "元台輛部"
        self._fees.append(_Fee(number, text, field if is_plain else "", piece))
        return True

    def apply(self, given: dict[str, Fields], numbers: dict[str, int]) -> None:
        """`numbers` are the rows of the materials that the list has. Two fees for one figure give neither."""
        table, rows = self.table, self.table.frame.sheet.rows
        units = {name: self._unit(rows[number]) for name, number in numbers.items()}
        targets = [(fee, self._materials(fee, units) if fee.field else []) for fee in self._fees]
        claims = [(name, fee.field) for fee, names in targets for name in names]
        for fee, names in targets:
            shares = {name: self._share(fee, name, given) for name in names if claims.count((name, fee.field)) == 1}
            shares = {name: share for name, share in shares.items() if share and fee.field not in given.get(name, {})}
            price = (
                table.checked(fee.number, self.price_column, rows[fee.number][self.price_column]) if shares else None
            )
            if price is None:
                table.skipped[fee.number] = Fate.OTHER_QUANTITY
                continue
            for name, share in shares.items():
                given.setdefault(name, {})[fee.field] = float(f"{price * share:.12g}")
            message = tr("“{text}” is no material. It was read as “{figure}” for {names}.")
            figure = next(each.title for each in list_columns(schema.MATERIALS) if each.field == fee.field)
            text = message.format(text=fee.text, figure=figure, names=listed(list(shares)))
            table.note(text, fee.number, self.price_column, table.leaving_out([fee.number]))
        if unused := [fee for fee in self._fees if fee.number in table.skipped]:
            message = tr("These are fees, and were left out: {names}. Enter any that apply in Materials or Trucks.")
            table.note(
                message.format(names=listed([fee.text for fee in unused])),
                unused[0].number,
                table.column(table.form.columns[0]),
            )

    def _unit(self, row: Row) -> str:
        return next(
            (_PER.sub("", as_word(cell_text(row[each]))).strip() for each in self.unit_columns if each in row), ""
        )

    def _materials(self, fee: _Fee, units: dict[str, str]) -> list[str]:
        """Those that it names; else those of the list in its unit; else the project's only one."""
        register = self.table.reading.materials
        if named := materials_named(fee.text, register):
            return [name for each in sorted(named) for name in register.meant_by(each)]
        if units:
            return [name for name, unit in units.items() if unit == fee.unit or factor(fee.unit, "t")]
        return [name for name in register.names if len(register.names) == 1 and may_be_counted_in(name, fee.unit)]

    def _share(self, fee: _Fee, name: str, given: dict[str, Fields]) -> float:
        """How many of the fee's unit make one of the material. 0 if that is not known."""
        known = next((each.weight_t for each in self.table.reading.project.materials if each.name == name), None)
        return float(given.get(name, {}).get("weight_t") or known or 0) if factor(fee.unit, "t") else 1
