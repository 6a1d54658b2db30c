"""The names that floodplanner itself gives. Files and JSON keep them in English; people see them translated."""

from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.names import name_key

BY_HAND = tr_later("Edited by hand")
"""The allocation that the user tries out on the Compare page."""
THE_PLAN = tr_later("The stockpile plan")
_OWN = (tr_later("Current"), BY_HAND, THE_PLAN)


def shown_name(allocation: str) -> str:
    """An allocation's name for people. The names that users gave stay as they are."""
    return tr(allocation) if allocation in _OWN else allocation


def stored_name(typed: str) -> str:
    """The inverse of `shown_name`, whatever the case and spacing."""
    return next((name for name in _OWN if name_key(typed) in (name_key(name), name_key(tr(name)))), typed)
