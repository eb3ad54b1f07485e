"""The ordered search, remembered from entry to entry.

All attempts advance together, in the order in which the search would make them (Pike's method), so the first that
reaches the end is the search's own parse. Each such list of attempts is a row of a table that grows as it is used,
and a token in a known situation costs one look-up. Where recursion makes the lists long, the search itself runs.
"""

from collections.abc import Iterator, Sequence

from dep.grammar.automaton import Automaton, Go, State
from dep.grammar.ordered import Search
from dep.grammar.steps import NO_STEP, Step

_MOST_ATTEMPTS = 400
_DEEPEST_CALL = 30
_MOST_CELLS = 60_000

_Attempt = tuple[State, ...]
"""A state, and those to which its calls return."""
_Origins = Sequence[tuple[int, Step]]
"""For each attempt in a row: which one in the row before it goes on, and by what step."""


class _TooWideError(Exception):
    pass


class _Row(dict[int, tuple["_Row", _Origins]]):
    """By a token's mask, the next row."""

    def __init__(self, table: "Table", attempts: tuple[_Attempt, ...]) -> None:
        self._table, self.attempts = table, attempts

    def __missing__(self, mask: int) -> tuple["_Row", _Origins]:
        cell = self[mask] = self._table.advance(self.attempts, mask)
        return cell


class Table:
    def __init__(self, automaton: Automaton) -> None:
        self._automaton = automaton
        self._reset()

    def parse(self, masks: Sequence[int]) -> list[Step] | None:
        """The same as `Search.without_junk`."""
        if self._cells > _MOST_CELLS:
            self._reset()
        row = self._first
        history = []
        try:
            for mask in masks:
                row, origins = row[mask]
                history.append(origins)
        except _TooWideError:
            return Search(self._automaton, masks).without_junk()
        if not row.attempts:
            return None
        steps = []
        index = 0
        for origins in reversed(history):
            index, step = origins[index]
            steps.append(step)
        return steps[::-1]

    def advance(self, attempts: Sequence[_Attempt], mask: int) -> tuple[_Row, _Origins]:
        reached: dict[_Attempt, tuple[int, Step]] = {}
        for index, attempt in enumerate(attempts):
            if (ways := self._ways.get((attempt, mask))) is None:
                ways = self._ways[attempt, mask] = list(_ways_on(attempt, mask, NO_STEP, set()))
            for target, step in ways:
                if target not in reached:
                    reached[target] = (index, step)
        if len(reached) > _MOST_ATTEMPTS:
            raise _TooWideError
        self._cells += 1
        key = tuple(reached)
        if key not in self._rows:
            self._rows[key] = _Row(self, key)
        return self._rows[key], tuple(reached.values())

    def _reset(self) -> None:
        self._rows: dict[tuple[_Attempt, ...], _Row] = {}
        self._ways: dict[tuple[_Attempt, int], list[tuple[_Attempt, Step]]] = {}
        self._first = _Row(self, ((self._automaton.start,),))
        self._cells = 0


def _ways_on(attempt: _Attempt, mask: int, before: Step, seen: set[_Attempt]) -> Iterator[tuple[_Attempt, Step]]:
    """Where an attempt can be after it takes a token, in order."""
    if attempt in seen:
        return
    seen.add(attempt)
    if len(attempt) > _DEEPEST_CALL or len(seen) > _MOST_ATTEMPTS:
        raise _TooWideError
    state, callers = attempt[0], attempt[1:]
    for move in state[mask]:
        step = move.step if before is NO_STEP else before.then(move.step)
        if move.go is Go.TAKE:
            yield (move.target, *callers), step
        else:
            yield from _ways_on(
                (move.callee, move.target, *callers) if move.callee is not None else callers, mask, step, seen
            )
