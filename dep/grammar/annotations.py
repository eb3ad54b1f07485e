"""The language of `//@` comments: tree actions on rules, and tests on terminals."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from dep.grammar import actions
from dep.grammar.editing import Action
from dep.grammar.outline import Definition
from dep.grammar.values import Constant, parse_value_expression
from dep.rulefile.conditions import TokenTest, parse_token_tests
from dep.rulefile.cursor import Cursor
from dep.tree import Attrs


@dataclass
class RuleAnnotations:
    tag: str | None = None
    weak: bool | None = None
    shortest: bool = False
    collects: bool = False
    attrs: Attrs = field(default_factory=dict)
    actions: list[Action] = field(default_factory=list)


def read_rule_annotations(definition: Definition) -> RuleAnnotations:
    found = RuleAnnotations()
    for cursor in _clauses(definition):
        match cursor.choose([*_SETTINGS, *_ACTIONS], "a tree action"):
            case "tag":
                found.tag, found.weak = cursor.need(cursor.name(), "a tag"), False
            case "weak" | "strong" as strength:
                found.weak = strength == "weak"
            case "shortest":
                found.shortest = True
            case "collect":
                found.collects = True
            case "attr":
                _read_attribute(cursor, found)
            case verb:
                found.actions.append(_ACTIONS[verb](cursor))
    return found


def read_terminal_annotations(definition: Definition) -> list[TokenTest]:
    tests = []
    for cursor in _clauses(definition):
        if not cursor.take("is"):
            raise cursor.expected("'is' and a token test, since this annotates a terminal")
        tests += parse_token_tests(cursor)
    return tests


def _clauses(definition: Definition) -> Iterator[Cursor]:
    for cursor in definition.annotations:
        yield cursor
        while cursor.take(";"):
            yield cursor
        if not cursor.at_end():
            raise cursor.expected("';' or the end of the line")


def _read_attribute(cursor: Cursor, found: RuleAnnotations) -> None:
    name = cursor.need(cursor.name(), "an attribute's name")
    cursor.expect("=")
    value = parse_value_expression(cursor)
    if isinstance(value, Constant):
        found.attrs[name] = value.value
    else:
        found.actions.append(actions.SetAttribute(name, value))


_SETTINGS = ("tag", "weak", "strong", "shortest", "collect", "attr")
_ACTIONS: dict[str, Callable[[Cursor], Action]] = {"raise": actions.Raise.parse}
