"""The names of one table of the project, found however they are spelt."""

import re
from collections.abc import Iterable, Mapping

from floodplanner.domain.column import Table
from floodplanner.domain.names import name_key

# Between digits, punctuation matters: E1-1 is not E11.
_PUNCTUATION = re.compile(r"(?<!\d)[\W_]+|[\W_]+(?!\d)")


def _loose_key(name: str) -> str:
    return _PUNCTUATION.sub("", name_key(name)) or name


class Register:
    def __init__(self, table: Table, names: Iterable[str], matches: Mapping[str, str], closed: bool = False) -> None:
        self.table, self._closed = table, closed
        self.names: list[str] = []
        self._by_key: dict[str, str] = {}
        self._by_loose_key: dict[str, str | None] = {}
        self._matches = {name_key(text): name for text, name in matches.items()}
        for name in names:
            self.add(name)
        self.listed = len(self.names)
        self.is_completed = False
        """A list that has all of these names is being read, and its others are to be added."""

    @property
    def open(self) -> bool:
        """An empty table takes every name that it meets."""
        return not self.listed and not self._closed

    @property
    def added(self) -> list[str]:
        return self.names[self.listed :]

    def add(self, name: str) -> None:
        self.names.append(name)
        self._by_key.setdefault(name_key(name), name)
        self._by_loose_key[_loose_key(name)] = None if _loose_key(name) in self._by_loose_key else name

    def match(self, text: str) -> str | None:
        """What the user said that this text stands for."""
        return self._matches.get(name_key(text))

    def find(self, text: str) -> str | None:
        match = self.match(text)
        key = name_key(match or text)
        if match is None and not self.open and key not in self._by_key:
            return self._by_loose_key.get(_loose_key(text))
        return self._by_key.get(key)

    def meant_by(self, text: str) -> list[str]:
        """The name that it spells or, failing that, all that end in it: 5噸消波塊 and 10噸消波塊 for 消波塊."""
        if name := self.find(text):
            return [name]
        ending = re.compile(rf"(?<![\d.a-z]){re.escape(name_key(text))}( ?\(.*\))?$")
        return [name for name in self.names if len(text) > 1 and ending.search(name_key(name))]
