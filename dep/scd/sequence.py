"""Configuration 2: the reading of a whole marker sequence that fits the hierarchy best.

A beam search (Viterbi's method, cut to a fixed width) over stacks of open lists, so its time is linear. Each breach
of the hierarchy has a cost, and so has taking a candidate for plain text. The Enumeration Closing Condition of
Curteanu and Moruz (2012) is one of the costs: an enumeration that lets a lower marker in must go on after it.
"""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Any, NamedTuple

from dep.memo import Memo
from dep.scd.config import Configuration, MarkerClass

SURE = "sure"
IGNORING = {SURE: 100.0, "likely": 5.0, "maybe": 1.0}
"""What it costs to take a candidate for text, by its certainty."""

MISSING = "marker-missing"
REPEATED = "marker-repeated"
OUT_OF_ORDER = "marker-out-of-order"
UNPRINTED_FIRST = "unprinted first"

_COSTS = {"": 0.0, UNPRINTED_FIRST: 1.5, MISSING: 4.0, REPEATED: 6.0, OUT_OF_ORDER: 8.0}
_EACH_MISSING = 0.5
_RESTART = 5.5
_LONE_MARKER = 2.0
_UNKEPT_PROMISE = 3.0
_INTERRUPTION = 0.5
_PREFERENCE = 0.01
_BEAM = 24
_HOPELESS = 30.0
_LONGEST_REMEMBERED = 24


class Reading(NamedTuple):
    """What a candidate may be."""

    kind: MarkerClass
    value: int
    ignoring: float


class Placement(NamedTuple):
    reading: Reading
    depth: int
    problem: str
    previous: int
    """The value of the marker before it in its list, or 0."""


class _List(NamedTuple):
    """An open list of senses, at its latest marker."""

    kind: MarkerClass
    value: int
    closing_cost: float


_Stack = tuple[_List, ...]
_Move = tuple[float, _Stack, Placement]
_Candidate = tuple[Reading, ...]


class SequenceReader:
    def __init__(self, config: Configuration) -> None:
        self._config = config
        self._moves: Memo[tuple[_Stack, Reading], list[_Move]] = Memo(lambda key: list(self._find_moves(*key)))
        self._known: Memo[tuple[_Candidate, ...], list[Placement | None]] = Memo(self._search)

    def read(self, candidates: tuple[_Candidate, ...]) -> list[Placement | None]:
        """For each candidate its place in the tree, or None if it is text."""
        return self._known[candidates] if len(candidates) <= _LONGEST_REMEMBERED else self._search(candidates)

    def _search(self, candidates: Sequence[_Candidate]) -> list[Placement | None]:
        beam: list[tuple[_Stack, tuple[float, Any]]] = [((), (0.0, None))]
        for readings in candidates:
            ignoring = max(reading.ignoring for reading in readings)
            reached = {stack: (cost + ignoring, (None, trail)) for stack, (cost, trail) in beam}
            best: dict[_Stack, tuple[float, Any]] = reached
            for stack, (cost, trail) in beam:
                for reading in readings:
                    doubt = ignoring - reading.ignoring
                    for price, after, placement in self._moves[stack, reading]:
                        if after not in best or cost + doubt + price < best[after][0]:
                            best[after] = (cost + doubt + price, (placement, trail))
            beam = sorted(best.items(), key=lambda item: item[1][0])[:_BEAM]
            beam = [item for item in beam if item[1][0] < beam[0][1][0] + _HOPELESS]
        _, (_, trail) = min(beam, key=lambda item: item[1][0] + _closing(item[0]))
        placements = []
        while trail:
            placement, trail = trail
            placements.append(placement)
        return placements[::-1]

    def _find_moves(self, stack: _Stack, reading: Reading) -> Iterator[_Move]:
        if reading.kind.floats:
            return self._floating_moves(stack, reading)
        return chain(self._ranked_moves(stack, reading), self._interruptions(stack, reading))

    def _interruptions(self, stack: _Stack, reading: Reading) -> Iterator[_Move]:
        """A symbol may break even into an enumeration that it outranks, as in `◊ a) ◊ b)`, if that goes on."""
        letter = max((depth for depth, each in enumerate(stack) if each.kind.floats), default=0)
        rank = reading.kind.rank
        outranked = [depth for depth, each in enumerate(stack) if not each.kind.floats and each.kind.rank >= rank]
        if reading.kind.series or not outranked or outranked[0] >= letter:
            return
        if any(stack[depth].kind.series for depth in outranked) or sum(each.kind.floats for each in stack) > 2:
            return  # deeper than any printed entry, and the stacks must stay few
        depth = next((depth for depth in outranked if depth > letter), len(stack))
        cost, after, placement = self._place(stack, depth, reading)
        promised = stack[letter]._replace(closing_cost=_UNKEPT_PROMISE + _LONE_MARKER)
        yield cost + _INTERRUPTION, (*after[:letter], promised, *after[letter + 1 :]), placement

    def _ranked_moves(self, stack: _Stack, reading: Reading) -> Iterator[_Move]:
        kind = reading.kind
        ranked = (depth for depth, each in enumerate(stack) if not each.kind.floats and each.kind.rank >= kind.rank)
        depth = next(ranked, len(stack))
        cost, after, placement = self._place(stack, depth, reading)
        if not (depth and stack[depth - 1].kind.floats):
            yield cost, after, placement
            return
        holds = self._config.last_letter_holds and kind.series is None
        if not holds:
            promised = stack[depth - 1]._replace(closing_cost=_UNKEPT_PROMISE)
            after = (*after[: depth - 1], promised, after[-1])
        yield cost, after, placement
        while depth and stack[depth - 1].kind.floats:
            depth -= 1
            cost, after, placement = self._place(stack, depth, reading)
            yield cost + (_UNKEPT_PROMISE if holds else 0), after, placement

    def _floating_moves(self, stack: _Stack, reading: Reading) -> Iterator[_Move]:
        kind = reading.kind
        top = len(stack)
        while top and stack[top - 1].kind.floats and stack[top - 1].kind.rank >= kind.rank:
            top -= 1
        for depth in range(top, -1, -1):
            if depth == top or stack[depth].kind is kind:
                cost, after, placement = self._place(stack, depth, reading)
                yield cost + _PREFERENCE * (top - depth), after, placement

    def _place(self, stack: _Stack, depth: int, reading: Reading) -> _Move:
        """Put a marker at a depth. It goes on with the list there if that is of its class, and else opens one."""
        kind, value, _ = reading
        previous = stack[depth].value if depth < len(stack) and stack[depth].kind is kind else 0
        problem = self._problem(kind, previous, value)
        cost = _RESTART if problem and value == 1 else _COSTS[problem]
        if problem == MISSING:
            cost += _EACH_MISSING * min(value - previous - 1, 20)
        cost += _closing(stack[depth + 1 if previous and value > previous else depth :])
        lone = kind.series is not None and value == 1
        after = (*stack[:depth], _List(kind, value, _LONE_MARKER if lone else 0.0))
        return cost, after, Placement(reading, depth, problem, previous)

    def _problem(self, kind: MarkerClass, previous: int, value: int) -> str:
        if kind.series is None or kind.series.follows(previous, value):
            return ""
        if (previous, value) == (0, 2) and self._config.first_unprinted:
            return UNPRINTED_FIRST
        return MISSING if value > previous else REPEATED if value == previous else OUT_OF_ORDER


def _closing(lists: _Stack) -> float:
    return sum(each.closing_cost for each in lists)
