"""Telling a history with a column for each site, or for each flood, from one with a column for each material."""

import re
from typing import NamedTuple

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.files.reading.cells.dates import is_date, year_in
from floodplanner.files.reading.cells.material_words import materials_in
from floodplanner.files.reading.cells.quantity_words import only_counts
from floodplanner.files.reading.cells.units import factor, without_unit
from floodplanner.files.reading.cells.words import LIKE, SYNONYM, header_rank, is_aside, tidied
from floodplanner.files.reading.choices import FLOODS, SITES, Choices
from floodplanner.files.reading.layout.column_contents import Contents
from floodplanner.files.reading.layout.forms import YEAR, Form
from floodplanner.files.reading.layout.frames import Frame, names_a_column

_SITE = re.compile(r"(?i)堤防|堤段|護岸|工區|[海河]堤|\b(levee|dike|dyke|site|breach)\b")
_FLOOD = re.compile(r"(?i)[颱台]風|[豪暴大梅]雨|水災|低壓|氣流|\b(typhoon|storm|flood|hurricane|cyclone)\b")
_JOINS = " \n-_/:：－—、"


class Across(NamedTuple):
    """What heads the columns of quantities."""

    kind: str = ""
    """`SITES` or `FLOODS`. Blank for materials, and for any other table than a history."""
    columns: tuple[int, ...] = ()
    """Those whose headers show it."""


def what_is_across(frame: Frame, form: Form, choices: Choices) -> Across:
    if form.table is not schema.HISTORY:
        return Across()
    sites, materials = form.contents[schema.SITE], form.contents[schema.MATERIAL]
    contents = {column: Contents(frame, column) for column in frame.headers}
    chosen = {role.column for role in choices.roles.values() if role}

    def has(wanted: Column) -> bool:
        ranks = ((header_rank(text, wanted)[0], contents[column]) for column, text in frame.headers.items())
        return wanted in chosen or any(rank >= SYNONYM or (rank >= LIKE and each.is_text) for rank, each in ranks)

    has_sites, has_floods = has(schema.SITE), any(map(has, (schema.EVENT, schema.DATE, YEAR)))
    if has_sites and has_floods and not choices.across:
        return Across()
    bare = {column: without_unit(text)[0] for column, text in frame.headers.items() if not contents[column].is_text}
    bare = {column: text for column, text in bare.items() if not materials.find(text) and not only_counts(text)}
    measured = {each for each in bare if factor(without_unit(frame.headers[each])[1], "km")}
    plain = {column: text for column, text in bare.items() if not is_aside(text) and column not in measured}
    known = [each for each, text in bare.items() if sites.find(text) or sites.find(site_and_material(text, form)[0])]
    sited = tuple(sorted({*known, *(each for each, text in plain.items() if _SITE.search(text))}))
    flooded = tuple(each for each, text in plain.items() if _names_a_flood(text, form))
    has_sites = has_sites or any(each.is_text and each.share_in(sites) >= 0.5 for each in contents.values())
    has_materials = any(materials.find(text) or materials_in(text) for text in frame.headers.values())
    are_sites = not has_sites and (known or len(sited) > has_materials)
    if choices.across == SITES or (are_sites and not choices.across):
        return Across(SITES, sited)
    return Across(FLOODS, flooded) if choices.across == FLOODS or (not has_floods and len(flooded) > 1) else Across()


def _names_a_flood(header: str, form: Form) -> bool:
    is_dated = is_date(header) or flood_and_date(header)[1] or (year_in(header) and not materials_in(header))
    return bool(_FLOOD.search(header) or (is_dated and not names_a_column(header, form)))


def flood_and_date(header: str) -> tuple[str, str]:
    """Takes 凱米(113.7.25) apart. The date is blank if the header gives none beside a name."""
    found = re.fullmatch(r"(?s)(.*?[^\d\s(（./-])[\s(（]+(\d[^()（）]*)[)）]?", header)
    return (found[1], found[2]) if found and is_date(found[2]) else (header, "")


def site_and_material(header: str, form: Form) -> tuple[str, str]:
    """Takes 堤防A 消波塊 or "Sand bags (Levee 1)" apart. The material is blank if the header names none."""
    text = tidied(header)
    if form.contents[schema.SITE].find(text):
        return text, ""
    for material in sorted([*form.contents[schema.MATERIAL].names, *materials_in(text)], key=len, reverse=True):
        rest = text.removesuffix(material) if text.endswith(material) else text.removeprefix(material)
        rest = re.sub(rf"[(（]{re.escape(material)}[)）]$", "", rest)
        if rest != text and (site := re.sub(r"^[(（](.*)[)）]$", r"\1", rest.strip(_JOINS))):
            return site, material
    return text, ""
