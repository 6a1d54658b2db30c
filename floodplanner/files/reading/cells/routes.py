"""Two places in one cell: S1→E1, S1 to E1, S1至E1, S1-E1."""

import re
from collections.abc import Callable

_ARROWS = re.compile(r"\s*(?:[-=]*[>＞]+|[→⇒➔➜⟶↔⇄])\s*|\s+to\s+", re.IGNORECASE)
_JOINS = re.compile(r"\s*[-–—－~～/／|_,，、至到往]\s*|\s+")


def route_ends(text: str, is_known: Callable[[str], object]) -> tuple[str, str] | None:
    """A name may hold a dash itself, so a cut there must give known names, or be the only one."""
    text = re.sub(r"^(from\s+|[從自由](?=.+[至到往]))", "", text[:200], flags=re.IGNORECASE)
    for signs in (_ARROWS, _JOINS):
        cuts = [(text[: sign.start()], text[sign.end() :], sign[0].strip()) for sign in signs.finditer(text)]
        known = [cut for cut in cuts if is_known(cut[0]) and is_known(cut[1])]
        half_known = [cut for cut in cuts if cut[2] and (is_known(cut[0]) or is_known(cut[1]))]
        likely = known or half_known or [cut for cut in cuts if cut[2]]
        if len(likely) == 1 and all(likely[0][:2]):
            return likely[0][:2]
    return None
