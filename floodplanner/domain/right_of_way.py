"""Lets the window go first.

Python shares its interpreter evenly, so that beside three busy workers the window would paint four times slower. Long
loops therefore call `give_way`, which waits while the window is at work. With no window it returns at once.
"""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

_PATIENCE_S = 0.25
"""The window may be waiting for a worker, or showing a dialog, so no claim holds for longer than this."""

_LINGER_S = 0.01
"""Work on a page is followed by its painting, so a claim lasts as long again, up to this."""
_NAP_S = 0.003

_claimed_until_s = _outer_until_s = 0.0


@contextmanager
def right_of_way() -> Iterator[None]:
    """For the main thread, around work that the user waits for."""
    global _claimed_until_s, _outer_until_s
    began_s, outer_s = time.monotonic(), _outer_until_s
    _claimed_until_s = _outer_until_s = began_s + _PATIENCE_S
    try:
        yield
    finally:
        now_s, _outer_until_s = time.monotonic(), outer_s
        _claimed_until_s = max(outer_s, now_s + min(now_s - began_s, _LINGER_S))


def give_way() -> None:
    while _claimed_until_s and time.monotonic() < _claimed_until_s:
        if threading.current_thread() is threading.main_thread():
            return
        time.sleep(_NAP_S)
