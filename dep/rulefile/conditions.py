"""Token tests, such as `TEXT[italic, <domains.txt>]`: one way to describe a token in every rule file."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import regex

from dep.errors import did_you_mean
from dep.rulefile.cursor import Cursor
from dep.tokens import FONT, FONT_NAMES, Token, has_font

ANY = "ANY"
A_TEST = 'a token\'s KIND, a "string", a /pattern/ or a <list>'
_VALUE = re.compile(r"[^\s()]+")
_KEYWORDS = ("not", "font", "unchanged", "tight", "first", "last", "after", "before")


@dataclass(frozen=True)
class Wording:
    """What a text must say: a string, a pattern, or an item of a closed list."""

    source: str
    """The same as a regular expression, for finding it inside a longer text."""
    fits: Callable[[str], object]
    literal: str | None = None

    @cached_property
    def pattern(self) -> "regex.Pattern[str]":
        return regex.compile(self.source)


@dataclass
class TokenTest:
    """Conditions are kept apart by what they depend on, so that callers can cache their results."""

    kind: str | None = None
    value: str | None = None
    wording: Wording | None = None
    fonts: list[tuple[Sequence[str], bool]] = field(default_factory=list)
    """Alternative fonts, each set with whether it is wanted or ruled out."""
    unchanged: bool | None = None
    on_text: list[Callable[[str], object]] = field(default_factory=list)
    on_context: list[Callable[[Sequence[Token], int], bool]] = field(default_factory=list)

    def fits_shape(self, kind: str, value: str, font: str) -> bool:
        return (
            (kind != FONT if self.kind is None else kind == self.kind)
            and (self.value is None or (has_font(value, self.value) if kind == FONT else value == self.value))
            and (self.unchanged is None or self.unchanged == (value == font))
            and all(any(has_font(font, name) for name in names) == wanted for names, wanted in self.fonts)
        )

    def meets_text_conditions(self, text: str) -> bool:
        return all(condition(text) for condition in self.on_text)

    def fits_text(self, text: str) -> bool:
        return (self.wording is None or bool(self.wording.fits(text))) and self.meets_text_conditions(text)

    def fits_context(self, tokens: Sequence[Token], index: int) -> bool:
        return all(condition(tokens, index) for condition in self.on_context)

    def fits(self, tokens: Sequence[Token], index: int) -> bool:
        token = tokens[index]
        return (
            self.fits_shape(token.kind, token.value, token.font)
            and self.fits_text(token.text)
            and self.fits_context(tokens, index)
        )


def parse_wording(cursor: Cursor) -> Wording | None:
    place = cursor.place
    if (literal := cursor.string()) is not None:
        if not literal:
            raise cursor.error("expected a string that is not empty", place)
        return Wording(regex.escape(literal), literal.__eq__, literal)
    if pattern := cursor.pattern():
        return Wording(pattern.pattern, pattern.fullmatch)
    if (items := cursor.closed_list()) is not None:
        longest_first = "|".join(map(regex.escape, sorted(items, key=len, reverse=True))) or "(?!)"
        return Wording(rf"(?<!\w)(?:{longest_first})(?!(?<=\w)\w)", items.__contains__)
    return None


def parse_value(cursor: Cursor) -> str | None:
    """The `(value)` that may follow a kind."""
    if not cursor.take_attached("("):
        return None
    value = cursor.need(cursor.match(_VALUE), "a value")[0]
    cursor.expect(")")
    return value


def parse_token_test(cursor: Cursor) -> TokenTest:
    test = TokenTest()
    if kind := cursor.kind():
        test.kind = None if kind == ANY else kind
        test.value = parse_value(cursor)
    elif not cursor.sees("["):
        test.wording = cursor.need(parse_wording(cursor), A_TEST)
    if cursor.take_attached("["):
        _parse_condition(cursor, test)
        while cursor.take(","):
            _parse_condition(cursor, test)
        if not cursor.take("]"):
            raise cursor.expected("',' or ']'")
    return test


def parse_font(cursor: Cursor) -> str:
    """A standard font's name, or `font` and any other name."""
    if cursor.take("font"):
        return cursor.need(cursor.name(), "a font's name")
    place = cursor.place
    name = cursor.need(cursor.name(), "a font or another condition")
    if name not in FONT_NAMES:
        hint = did_you_mean(name, [*FONT_NAMES, *_KEYWORDS]) or f"; for a font of your own, write 'font {name}'"
        raise cursor.error(f"expected a font or another condition, found '{name}'{hint}", place)
    return name


def _parse_condition(cursor: Cursor, test: TokenTest) -> None:
    wanted = not cursor.take("not")
    if wording := parse_wording(cursor):
        wordings = [wording]
        while cursor.take("or"):
            wordings.append(cursor.need(parse_wording(cursor), 'a "string", a /pattern/ or a <list>'))
        test.on_text.append(lambda text: any(each.fits(text) for each in wordings) == wanted)
    elif cursor.take("unchanged"):
        test.unchanged = wanted
    elif context := _parse_context(cursor):
        test.on_context.append(lambda tokens, index: context(tokens, index) == wanted)
    else:
        names = [parse_font(cursor)]
        while cursor.take("or"):
            names.append(parse_font(cursor))
        test.fonts.append((names, wanted))


def _parse_context(cursor: Cursor) -> Callable[[Sequence[Token], int], bool] | None:
    if cursor.take("tight"):
        return lambda tokens, index: not tokens[index].space and _neighbour_fits(tokens, index, -1, [TokenTest()])
    if cursor.take("first"):
        return lambda tokens, index: not _neighbour_fits(tokens, index, -1, [TokenTest()])
    if cursor.take("last"):
        return lambda tokens, index: not _neighbour_fits(tokens, index, 1, [TokenTest()])
    if step := -1 if cursor.take("after") else 1 if cursor.take("before") else 0:
        tests = [parse_token_test(cursor)]
        while cursor.take("or"):
            tests.append(parse_token_test(cursor))
        return lambda tokens, index: _neighbour_fits(tokens, index, step, tests)
    return None


def _neighbour_fits(tokens: Sequence[Token], index: int, step: int, tests: Sequence[TokenTest]) -> bool:
    index += step
    while 0 <= index < len(tokens):
        if tokens[index].kind != FONT:
            return any(test.fits(tokens, index) for test in tests)
        index += step
    return False
