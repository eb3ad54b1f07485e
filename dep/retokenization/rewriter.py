"""Applies rewrite rules from left to right, until none matches.

Tokens move one by one from `pending` to `done`. A rule is tried when its last item arrives, and what it makes goes
back to `pending`, so one pass finds every match, also those that earlier rewrites bring about.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import regex

from dep.errors import RuleError
from dep.retokenization.rules import SPACE_LEFT, Item, RewriteRule
from dep.rulefile.alternatives import Alternatives
from dep.tokens import FONT, TEXT, Token

Observer = Callable[[RewriteRule, list[str], list[Token]], None]
"""Hears of each rewrite: the rule, the tokens that it took (as text), and those that it made."""

_Shape = tuple[str, str, str, str]
_CONTEXT = 6
_REWRITES_PER_CHARACTER = 10
_LOOP_SAMPLE = 60
_MOST_PLANS = 10_000


class _Plan(NamedTuple):
    """The rules that can apply to a token, judged by its kind, value and font, and the kind before it."""

    sequences: list[RewriteRule]
    cutters: Alternatives[RewriteRule] | None


class Rewriter:
    def __init__(self, rules: Sequence[RewriteRule]) -> None:
        self.rules = rules
        self._plans: dict[_Shape, _Plan | None] = {}
        self._cutters: dict[tuple[RewriteRule, ...], Alternatives[RewriteRule]] = {}

    def rewrite(self, tokens: list[Token], observer: Observer | None = None) -> list[Token]:
        if not tokens or not self.rules:
            return tokens
        run = _Run(tokens, observer)
        done, pending, plans = run.done, run.pending, self._plans
        first_font = font = tokens[0].font
        previous = ""
        while pending:
            token = pending.pop()
            token.font = font
            kind = token.kind
            try:
                plan = plans[previous, kind, token.value, font]
            except KeyError:
                plan = self._plan((previous, kind, token.value, font))
            if plan is None or not run.apply(plan, token):
                done.append(token)
                previous = kind
                if kind == FONT:
                    font = token.value
            elif done:
                previous = done[-1].kind
                font = done[-1].value if previous == FONT else done[-1].font
            else:
                previous, font = "", first_font
        return done

    def _plan(self, shape: _Shape) -> _Plan | None:
        previous, *own = shape
        fitting = [rule for rule in self.rules if rule.items[-1].test.fits_shape(*own)]
        sequences = [
            rule for rule in fitting
            if not rule.cuts and (len(rule.items) == 1 or rule.items[-2].test.kind in (None, previous))
        ]  # fmt: skip
        cutting = tuple(rule for rule in fitting if rule.cuts)
        if cutting and cutting not in self._cutters:
            wordings = [(wording.source, rule) for rule in cutting if (wording := rule.items[0].test.wording)]
            self._cutters[cutting] = Alternatives(wordings)
        if len(self._plans) > _MOST_PLANS:
            self._plans.clear()
        plan = self._plans[shape] = _Plan(sequences, self._cutters.get(cutting)) if sequences or cutting else None
        return plan


class _Run:
    """The rewriting of one entry."""

    def __init__(self, tokens: list[Token], observer: Observer | None) -> None:
        self.done: list[Token] = []
        self.pending = tokens[::-1]
        self._observer = observer
        last = tokens[-1]
        self._allowance = _REWRITES_PER_CHARACTER * (len(tokens) + last.offset + len(last.text))
        self._looping: dict[RewriteRule, None] = {}

    def apply(self, plan: _Plan, token: Token) -> bool:
        for rule in plan.sequences:
            if self._apply_sequence(rule, token):
                return True
        return plan.cutters is not None and self._cut(plan.cutters, token)

    def _apply_sequence(self, rule: RewriteRule, token: Token) -> bool:
        start = len(self.done) - len(rule.items) + 1
        if start < 0:
            return False
        taken = [*self.done[start:], token]
        for item, each in zip(rule.items, taken, strict=True):
            if not item.test.fits_shape(each.kind, each.value, each.font):
                return False
        first, last = rule.items[0], rule.items[-1]
        before: list[Token] = []
        after: list[Token] = []
        if last.test.wording:
            if not (match := last.test.wording.pattern.match(token.text)) or not match[0].strip():
                return False
            taken[-1:], after = _between(token, 0, match.end()), _between(token, match.end(), len(token.text))
        if first.at_end:
            whole = taken[0]
            if not (match := first.at_end.match(whole.text)) or not match[0].strip():
                return False
            before, taken[:1] = _between(whole, 0, match.start()), _between(whole, match.start(), len(whole.text))
        if not self._fits_rest(rule.items, self.done[max(0, start - _CONTEXT) : start] + before, taken, after):
            return False
        del self.done[start:]
        self._queue([*before, *self._rewrite(rule, taken), *after])
        return True

    def _fits_rest(self, items: Sequence[Item], before: list[Token], taken: list[Token], after: list[Token]) -> bool:
        """Check what the shapes and the cut ends leave open."""
        window = [*before, *taken, *after, *self.pending[:-_CONTEXT:-1]]
        for index, (item, token) in enumerate(zip(items, taken, strict=True)):
            test = item.test
            fits = test.fits_text if 0 < index < len(items) - 1 else test.meets_text_conditions
            if not (fits(token.text) and test.fits_context(window, len(before) + index)):
                return False
        return True

    def _cut(self, cutters: Alternatives[RewriteRule], token: Token) -> bool:
        pieces: list[Token] = []
        end = 0
        changed = False
        for match in cutters.pattern.finditer(token.text):
            rule: RewriteRule | None = cutters.by_group[match.lastgroup]
            assert rule is not None
            if rule.items[0].test.on_text or rule.items[0].test.on_context:
                rule, match = self._first_fitting(cutters, rule, match, token, pieces, end)
            start, stop = match.span()
            if rule is None or start < end or (start == stop and start in (0, len(token.text))):
                continue
            taken = _between(token, start, stop) or [Token(TEXT, offset=token.offset_of(start))]
            made = self._rewrite(rule, taken)
            pieces += _between(token, end, start)
            pieces += made
            end, changed = stop, True
            if any(each.kind == FONT for each in made):
                break  # other rules may hold in the new font
        if changed:
            self._queue(pieces + _between(token, end, len(token.text)))
        return changed

    def _first_fitting(
        self, cutters: Alternatives[RewriteRule], first: RewriteRule, found: regex.Match[str],
        token: Token, pieces: list[Token], end: int,
    ) -> tuple[RewriteRule | None, regex.Match[str]]:  # fmt: skip
        """The first rule that matches where `found` starts and whose conditions hold."""
        rules = list(cutters.by_group.values())
        before = [*self.done[-_CONTEXT:], *pieces[-_CONTEXT:], *_between(token, end, found.start())]
        for rule in rules[rules.index(first) :]:
            wording = rule.items[0].test.wording
            if wording and (match := wording.pattern.match(token.text, found.start())):
                taken = _between(token, *match.span()) or [Token(TEXT)]
                after = _between(token, match.end(), len(token.text)) if rule.items[0].test.on_context else []
                if self._fits_rest(rule.items, before, taken, after):
                    return rule, match
        return None, found

    def _rewrite(self, rule: RewriteRule, taken: list[Token]) -> list[Token]:
        self._allowance -= 1
        if self._allowance < 0:
            self._note_loop(rule)
        if self._observer is None:
            return rule.rewrite(taken)
        shown = [str(token) for token in taken]
        made = rule.rewrite(taken)
        self._observer(rule, shown, [token for token in made if token.kind != SPACE_LEFT])
        return made

    def _queue(self, made: list[Token]) -> None:
        pending = self.pending
        for token in reversed(made):
            if token.kind != SPACE_LEFT:
                pending.append(token)
            elif heir := next((each for each in reversed(pending) if each.text), None):
                heir.space = "\n" if heir.space == "\n" else token.space

    def _note_loop(self, rule: RewriteRule) -> None:
        self._looping[rule] = None
        if self._allowance < -_LOOP_SAMPLE:
            rules = sorted(self._looping, key=lambda rule: (rule.place.file, rule.place.line))
            names = "".join(
                f"\n  {rule.place.file}:{rule.place.line}: {rule.place.source_line.strip()}" for rule in rules
            )
            raise RuleError(f"expected rewriting to end, but it never stops under these rules:{names}", rules[0].place)


def _between(token: Token, start: int, end: int) -> list[Token]:
    """The piece of a token between two indexes, or nothing if that is blank."""
    text = token.text
    if start < end and text[start] == " ":
        start += 1
    if start < end and text[end - 1] == " ":
        end -= 1
    return [token.piece(start, end)] if start < end else []
