"""Knowing a material by its name, in a title or a header, before the project has it."""

import re

from floodplanner.files.reading.cells.units import as_word
from floodplanner.files.reading.cells.words import tidied

_MATERIAL = re.compile(
    r"(?:(?<![\d.])\d+(?:\.\d+)?[ -]?(?:公?噸[級型]?|t(?:on(?:ne)?)?(?![a-z])) ?)?"
    r"(?:(?:混凝土)?(?:防汛|消波|異[型形]|鼎型?)塊|混凝土塊|塊石|太空[包袋]|[砂沙][包袋]|[蛇箱石]籠|防水布|帆布|鋼[板軌]樁"
    r"|\b(?:sand ?bags?|(?:concrete |armou?r )?blocks?|tetrapods?|gabions?|riprap|bulk bags?)\b)"
    r"(?: ?[(（]\d+(?:\.\d+)? ?(?:公?噸[級型]?|t)[)）])?",
    re.IGNORECASE,
)
_TONNES = re.compile(r"(?i)(\d+(?:\.\d+)?) ?(?:公?噸|t|tons?|tonnes?)[級型]?")
_BY_UNIT = {"塊": "防汛塊", "包": "砂包", "袋": "砂包", "blocks": "Blocks", "bags": "Sand bags"}


def materials_in(text: str) -> list[str]:
    """With their sizes, as in 5噸防汛塊. Only the usual ones of flood fighting are known."""
    return _MATERIAL.findall(tidied(text))


def with_size(material: str, size: str) -> str:
    """5噸消波塊 for 消波塊 and 5T. Blank unless `size` is a tonnage."""
    tonnes = _TONNES.fullmatch(tidied(size))
    return (f"{tonnes[1]} t {material}" if material.isascii() else f"{tonnes[1]}噸{material}") if tonnes else ""


def usual_material(unit: str) -> str:
    """What is most often counted in this unit, or nothing."""
    return _BY_UNIT.get(as_word(unit), "")


def may_be_counted_in(material: str, unit: str) -> bool:
    """Blocks do not come in bags."""
    kinds = (r"塊|block", r"[包袋]|bag")
    said = [[bool(re.search(kind, as_word(text))) for kind in kinds] for text in (material, unit)]
    return not all(map(any, said)) or said[0] == said[1]
