"""Facts about a grammar's rules: which can be empty, which are recursive, which are left-recursive."""

from collections.abc import Iterable, Iterator, Mapping

from dep.errors import RuleError
from dep.grammar.model import Choice, Expression, Grammar, Repeat, Series, Take, Use, parts_of, used_rules


def nullable_rules(grammar: Grammar) -> set[str]:
    found: set[str] = set()
    while new := {name for name, rule in grammar.rules.items() if name not in found and is_nullable(rule.body, found)}:
        found |= new
    return found


def is_nullable(expression: Expression, nullable: set[str]) -> bool:
    match expression:
        case Take():
            return False
        case Use(rule):
            return rule in nullable
        case Choice(parts):
            return any(is_nullable(part, nullable) for part in parts)
        case Repeat(least=0):
            return True
    return all(is_nullable(part, nullable) for part in parts_of(expression))


def reachable(edges: Mapping[str, Iterable[str]], start: str) -> dict[str, str]:
    """The rules that one or more steps lead to, each with the rule before it on a shortest way."""
    before: dict[str, str] = {}
    queue = [start]
    for name in queue:
        for target in edges[name]:
            if target not in before:
                before[target] = name
                queue.append(target)
    return before


def uses(grammar: Grammar) -> dict[str, list[str]]:
    return {name: used_rules(rule.body) for name, rule in grammar.rules.items()}


def recursive_rules(grammar: Grammar) -> set[str]:
    edges = uses(grammar)
    return {name for name in edges if name in reachable(edges, name)}


def refuse_left_recursion(grammar: Grammar) -> None:
    nullable = nullable_rules(grammar)
    edges = {name: list(_leftmost_rules(rule.body, nullable)) for name, rule in grammar.rules.items()}
    for name in [grammar.start, *reachable(uses(grammar), grammar.start)]:
        before = reachable(edges, name)
        if name in before:
            cycle = [name, before[name]]
            while cycle[-1] != name:
                cycle.append(before[cycle[-1]])
            raise RuleError(
                f"left recursion: '{name}' can begin with itself ({' -> '.join(reversed(cycle))}); "
                "expected a token before it, or a repetition such as 'item+' in its place",
                grammar.rules[name].place,
            )


def _leftmost_rules(expression: Expression, nullable: set[str]) -> Iterator[str]:
    if isinstance(expression, Use):
        yield expression.rule
    for part in parts_of(expression):
        yield from _leftmost_rules(part, nullable)
        if isinstance(expression, Series) and not is_nullable(part, nullable):
            break
