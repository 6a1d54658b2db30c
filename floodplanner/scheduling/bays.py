"""Which loading and unloading slots are taken."""

from collections import Counter

from floodplanner.scheduling.ground import Ground


class Bays:
    """Each place has one integer, with a bit set for each step at which it is full. Time runs on past the deadline."""

    def __init__(self, ground: Ground) -> None:
        self._out = ground.out
        self._first_site = len(ground.departures)
        self._per_step = ground.departures + ground.arrivals
        self._full = [0] * len(self._per_step)
        self._taken: Counter[tuple[int, int]] = Counter()

    def earliest(self, i: int, j: int, ready: int = 0) -> int:
        """The first start from `ready` on with a slot free at both ends."""
        free = ~(self._full[i] | self._full[self._first_site + j] >> self._out[i][j]) >> ready
        return ready + (free & -free).bit_length() - 1

    def book(self, i: int, j: int, start: int, trucks: int = 1) -> None:
        """With -1 trucks, gives the slots back."""
        for place, step in ((i, start), (self._first_site + j, start + self._out[i][j])):
            if self._per_step[place] > 1:
                self._taken[place, step] += trucks
                if self._taken[place, step] + (trucks < 0) < self._per_step[place]:
                    continue
            self._full[place] ^= 1 << step
