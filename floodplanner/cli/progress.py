"""Progress on standard error: one changing line in a terminal, a few lines in a log."""

import sys
from time import monotonic

from floodplanner.cli import console
from floodplanner.domain.progress import Progress
from floodplanner.reports import wording
from floodplanner.reports.text import clipped

_QUIET_START_S = 1.0
_LOG_INTERVAL_S = 10.0


class ProgressLine:
    """`report` may be called from any thread, and as often as it likes: only `show` writes."""

    def __init__(self, currency: str) -> None:
        self._currency = currency
        self._terminal = bool(sys.stderr and sys.stderr.isatty())
        self._started = monotonic()
        self._due = self._started + _QUIET_START_S
        self._latest: Progress | None = None
        self._logged: Progress | None = None
        self._drawn = False

    def report(self, progress: Progress) -> None:
        self._latest = progress

    def show(self) -> None:
        now, latest = monotonic(), self._latest
        if latest is None or now < self._due:
            return
        text = f"[{wording.clock((now - self._started) // 1)}] {wording.progress_text(latest, self._currency)}"
        if self._terminal:
            self._draw(text)
        elif latest != self._logged:
            console.note(text)
            self._logged, self._due = latest, now + _LOG_INTERVAL_S

    def clear(self) -> None:
        if self._drawn:
            self._draw("")

    def _draw(self, text: str) -> None:
        # Spaces and a carriage return, since older Windows consoles know no escape codes.
        sys.stderr.write(f"\r{clipped(text, console.width(sys.stderr))}\r")
        sys.stderr.flush()
        self._drawn = bool(text)
