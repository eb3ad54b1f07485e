"""A dictionary that fills itself from a function. Unlike `lru_cache`, a hit costs no call."""

from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")

_MOST_ITEMS = 5_000
_LONGEST_TEXT = 20


class Memo(dict[Key, Value]):
    """It stays small: it forgets all when it is full, and keeps no long text, since that seldom comes twice."""

    def __init__(self, compute: Callable[[Key], Value]) -> None:
        self._compute = compute

    def learn(self, key: Key) -> Value:
        """Where misses are common, `memo.get(key) or memo.learn(key)` is quicker than `memo[key]`."""
        value = self._compute(key)
        if not isinstance(key, str) or len(key) <= _LONGEST_TEXT:
            if len(self) >= _MOST_ITEMS:
                self.clear()
            self[key] = value
        return value

    __missing__ = learn
