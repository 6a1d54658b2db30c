"""When a run must stop."""

import math
import threading
import time

# After a stop, findings that the plan can do without get this long, less what checking and writing it will take.
_GRACE_S = 2.5


class Clock:
    """A time limit and a Stop button, for a run or a part of one."""

    def __init__(self, limit_s: float | None = None, stop: threading.Event | None = None) -> None:
        self._end = math.inf if limit_s is None else time.monotonic() + limit_s
        self._stop = stop
        self._whole = self
        self._abandoned, self._held_back_s = False, 0.0
        self.has_limit = limit_s is not None
        self.cut_short = False
        """Some work has seen that its time was up."""

    @property
    def left_s(self) -> float:
        now = time.monotonic()
        if self._whole._abandoned or (self._stop is not None and self._stop.is_set()):
            self._end = min(self._end, now)
        return self._end - now

    @property
    def stopped(self) -> bool:
        if self.left_s <= 0:
            self.cut_short = True
        return self.cut_short

    @property
    def overdue(self) -> bool:
        """The whole run's time has been up for so long that only the plan itself is still worth finishing."""
        return self._whole.left_s <= min(0, self._whole._held_back_s - _GRACE_S)

    def hold_back(self, seconds: float) -> None:
        """For the work that remains once the findings are made."""
        self._whole._held_back_s = seconds

    def abandon(self) -> None:
        """Stops every part of the run, on whatever thread."""
        self._whole._abandoned = True

    def part(self, share: float) -> "Clock":
        """A clock for a share of the time that is left."""
        part = Clock(self.left_s * share if self.has_limit else None, self._stop)
        part._whole = self._whole
        return part
