"""Which terminals each token is. A token can be several: the grammar's context decides."""

from collections.abc import Sequence

from msgspec.structs import replace

from dep.grammar.model import Grammar
from dep.memo import Memo
from dep.rulefile.conditions import TokenTest
from dep.tokens import FONT, Token

END = 1
"""The bit of the entry's end. A token's terminals are the other bits of a number, its mask."""

_Tests = list[tuple[int, TokenTest]]


class _Shape:
    """What is known of all tokens with one kind, value and font."""

    def __init__(self, tests: _Tests) -> None:
        self._open = [(bit, test) for bit, test in tests if test.wording or test.on_text or test.on_context]
        self.mask = sum({bit for bit, test in tests if not (test.wording or test.on_text or test.on_context)})
        self.by_text = Memo(self._judge) if self._open else None

    def _judge(self, text: str) -> tuple[int, _Tests]:
        """The terminals that a text is, and those that it is if its neighbours fit."""
        mask, undecided = self.mask, []
        for bit, test in self._open:
            if (test.wording is None or test.wording.fits(text)) and test.meets_text_conditions(text):
                if test.on_context:
                    undecided.append((bit, test))
                else:
                    mask |= bit
        return mask, undecided


class Classifier:
    def __init__(self, grammar: Grammar) -> None:
        self.bits = {name: 2 << number for number, name in enumerate(grammar.terminals)}
        tests = [(self.bits[name], test) for name, each in grammar.terminals.items() for test in each.tests]
        self._sees_fonts = any(test.kind == FONT for _, test in tests)
        self._ignored = sum(self.bits[name] for name in set(grammar.ignored))
        self._shapes: Memo[tuple[str, str, str], _Shape] = Memo(
            lambda shape: _Shape([(bit, test) for bit, test in tests if test.fits_shape(*shape)])
        )

    def classify(self, tokens: list[Token]) -> tuple[list[Token], list[int], str]:
        """The tokens that the grammar sees, their masks followed by END, and any ignored text after the last."""
        if not self._sees_fonts:
            tokens = [token for token in tokens if token.kind != FONT]
        masks: list[int] = []
        shapes = self._shapes
        for token in tokens:
            shape = shapes[token.kind, token.value, token.font]
            if shape.by_text is None:
                masks.append(shape.mask)
                continue
            mask, undecided = shape.by_text[token.text]
            for bit, test in undecided:
                if test.fits_context(tokens, len(masks)):
                    mask |= bit
            masks.append(mask)
        return self._without_ignored(tokens, masks) if self._ignored else (tokens, [*masks, END], "")

    def _without_ignored(self, tokens: Sequence[Token], masks: Sequence[int]) -> tuple[list[Token], list[int], str]:
        """An ignored token's text joins the space before the next token."""
        seen: list[Token] = []
        ignored = ""
        for token, mask in zip(tokens, masks, strict=True):
            if mask & self._ignored:
                ignored += token.space + token.text
                continue
            if ignored and token.text:
                token = replace(token, space=ignored + token.space)
                ignored = ""
            seen.append(token)
        return seen, [*(mask for mask in masks if not mask & self._ignored), END], ignored
