"""Which terminals each token is. A token can be several: the grammar's context decides."""

from collections.abc import Sequence

from msgspec.structs import replace

from dep.grammar.model import Grammar
from dep.rulefile.conditions import TokenTest
from dep.tokens import FONT, Token

END = 1
"""The bit of the entry's end. A token's terminals are the other bits of a number, its mask."""
_CACHED_LENGTH = 32
_MOST_CACHED = 20_000


class _Shape:
    """What is known of all tokens with one kind, value and font."""

    def __init__(self, tests: list[tuple[int, TokenTest]]) -> None:
        self.mask = 0
        self.on_text: list[tuple[int, TokenTest]] = []
        self.on_context: list[tuple[int, TokenTest]] = []
        self.by_text: dict[str, int] = {}
        for bit, test in tests:
            if test.on_context:
                self.on_context.append((bit, test))
            elif test.wording or test.on_text:
                self.on_text.append((bit, test))
            else:
                self.mask |= bit

    def mask_of(self, text: str) -> int:
        mask = self.mask
        for bit, test in self.on_text:
            if test.fits_text(text):
                mask |= bit
        if len(text) <= _CACHED_LENGTH:
            if len(self.by_text) > _MOST_CACHED:
                self.by_text.clear()
            self.by_text[text] = mask
        return mask


class Classifier:
    def __init__(self, grammar: Grammar) -> None:
        self.bits = {name: 2 << number for number, name in enumerate(grammar.terminals)}
        self._tests = [(self.bits[name], test) for name, each in grammar.terminals.items() for test in each.tests]
        self._sees_fonts = any(test.kind == FONT for _, test in self._tests)
        self._ignored = sum(self.bits[name] for name in set(grammar.ignored))
        self._shapes: dict[tuple[str, str, str], _Shape] = {}

    def classify(self, tokens: list[Token]) -> tuple[list[Token], list[int], str]:
        """The tokens that the grammar sees, their masks followed by END, and any ignored text after the last."""
        if not self._sees_fonts:
            tokens = [token for token in tokens if token.kind != FONT]
        masks: list[int] = []
        shapes = self._shapes
        for token in tokens:
            shape = shapes.get((token.kind, token.value, token.font)) or self._shape(token)
            mask = shape.by_text.get(token.text) or shape.mask_of(token.text) if shape.on_text else shape.mask
            for bit, test in shape.on_context:
                if test.fits_text(token.text) and test.fits_context(tokens, len(masks)):
                    mask |= bit
            masks.append(mask)
        return self._without_ignored(tokens, masks) if self._ignored else (tokens, [*masks, END], "")

    def _shape(self, token: Token) -> _Shape:
        key = (token.kind, token.value, token.font)
        if len(self._shapes) > _MOST_CACHED:
            self._shapes.clear()
        shape = self._shapes[key] = _Shape([(bit, test) for bit, test in self._tests if test.fits_shape(*key)])
        return shape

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
