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

_clear = threading.Event()
_claimed_until_s = 0.0


@contextmanager
def right_of_way() -> Iterator[None]:
    """For the main thread, around work that the user waits for."""
    global _claimed_until_s
    outer_s, _claimed_until_s = _claimed_until_s, time.monotonic() + _PATIENCE_S
    _clear.clear()
    try:
        yield
    finally:
        _claimed_until_s = outer_s
        if outer_s < time.monotonic():
            _clear.set()


def give_way() -> None:
    if _claimed_until_s and threading.current_thread() is not threading.main_thread():
        _clear.wait(max(0, _claimed_until_s - time.monotonic()))
