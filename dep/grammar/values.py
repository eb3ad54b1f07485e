"""Value expressions, such as `text | remove /[*"]/`: where an attribute's value comes from."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import regex

from dep.grammar.editing import TreeEditor
from dep.rulefile.cursor import Cursor
from dep.tokens import Token
from dep.tree import Node

Value = Callable[[TreeEditor, Node, Sequence[Token]], str]
"""Gives an empty string where there is no value."""
_Filter = Callable[[str], str]


@dataclass
class Constant:
    value: str | bool


def parse_value_expression(cursor: Cursor) -> Value | Constant:
    if cursor.take("true"):
        return Constant(True)
    if (text := cursor.string()) is not None:
        return Constant(text)
    value = _parse_source(cursor)
    while cursor.take("|"):
        value = _filtered(value, _FILTERS[cursor.choose(_FILTERS, "a filter")](cursor))
    return value


def _parse_source(cursor: Cursor) -> Value:
    if cursor.take("text"):
        return lambda tree, node, tokens: node.content
    if kind := cursor.kind():
        return lambda tree, node, tokens: next((each.value or each.text for each in tokens if each.kind == kind), "")
    tag = cursor.need(cursor.name(), 'a "string", true, text, the tag of a node below or a token\'s KIND')
    return lambda tree, node, tokens: found.value if (found := node.find(tag)) else ""


def _filtered(value: Value, change: _Filter) -> Value:
    return lambda tree, node, tokens: change(value(tree, node, tokens)).strip()


def _remove(cursor: Cursor) -> _Filter:
    pattern = cursor.need(cursor.pattern(), "a /pattern/")
    return lambda text: pattern.sub("", text)


def _replace(cursor: Cursor) -> _Filter:
    pattern = cursor.need(cursor.pattern(), "a /pattern/")
    cursor.expect("with")
    place = cursor.place
    written = cursor.need(cursor.string(), 'a "string"')
    if any(int(group) > pattern.groups for group in regex.findall(r"\$(\d)", written)):
        raise cursor.error(f"expected a group of the pattern, which has {pattern.groups}", place)
    replacement = regex.sub(r"\$(\d)", r"\\g<\1>", written.replace("\\", "\\\\"))
    return lambda text: pattern.sub(replacement, text)


def _find(cursor: Cursor) -> _Filter:
    pattern = cursor.need(cursor.pattern(), "a /pattern/")
    return lambda text: found[0] if (found := pattern.search(text)) else ""


def _look_up(cursor: Cursor) -> _Filter:
    items = cursor.need(cursor.closed_list(), "a <list>")
    return lambda text: items.get(text, "")


_FILTERS: dict[str, Callable[[Cursor], _Filter]] = {
    "remove": _remove,
    "replace": _replace,
    "find": _find,
    "lookup": _look_up,
    "lower": lambda cursor: str.lower,
}
