"""What delays and new orders cost the levees that have already been told a time."""

from datetime import datetime, timedelta

from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.outlook import outlook

_WORTH_TELLING = timedelta(minutes=30)


def setbacks(dispatch: Dispatch) -> dict[str, datetime]:
    """By request: when the issued orders were to complete it, where that is now to be much later."""
    if not dispatch.situation.standing:
        return {}
    pairs = zip(dispatch.requests, outlook(dispatch.situation, dispatch.situation.standing), strict=True)
    return {
        now.request.name: issued.finish
        for now, issued in pairs
        if now.finish and issued.finish and not issued.unserved and now.finish - issued.finish >= _WORTH_TELLING
    }
