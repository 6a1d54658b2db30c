"""When a run must stop."""

import math
import threading
import time

# After a stop, quick work may go on this long to make a plan whole. Checking and writing it must fit in 5 s too.
_GRACE_S = 2.5
_HURRY_S = 0.5


class Clock:
    def __init__(self, limit_s: float | None = None, stop: threading.Event | None = None) -> None:
        self._end = math.inf if limit_s is None else time.monotonic() + limit_s
        self._stop = stop
        self._whole = self
        self.has_limit = limit_s is not None
        self.cut_short = False
        """Some work has seen that its time was up."""

    @property
    def left_s(self) -> float:
        now = time.monotonic()
        if self._stop is not None and self._stop.is_set():
            self._end = min(self._end, now)
        return self._end - now

    @property
    def stopped(self) -> bool:
        self.cut_short = self.cut_short or self.left_s <= 0
        return self.cut_short

    @property
    def hurried(self) -> bool:
        """The whole run's time has been up for so long that any plan now is better than a good one later."""
        return self._whole.left_s <= -_HURRY_S and self._whole.stopped

    @property
    def overdue(self) -> bool:
        """The whole run's time has been up for too long to finish even quick work."""
        return self._whole.left_s <= -_GRACE_S

    def part(self, share: float) -> "Clock":
        """A clock for a share of the time that is left."""
        part = Clock(self.left_s * share if self.has_limit else None, self._stop)
        part._whole = self._whole
        return part
