"""The procedural DTD of Curteanu and Moruz (2012): marker hierarchies as a parameterized grammar, or as a diagram."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

from dep.scd.config import SENSES, Configuration, FieldRule, GroupRule, MarkerClass

_SIGN_NAMES = {
    "♦": "FullDiamond",
    "◊": "EmptyDiamond",
    "||": "DoubleBar",
    "|": "Bar",
    "//": "Slashes",
    "¶": "Paragraph",
}
_Production = tuple[str, str]
"""A heading, and a rule under it."""


def parameterized_grammar(configs: Mapping[str, Configuration]) -> str:
    """One grammar for several dictionaries. Each rule stands once; one that not all have names those that do."""
    owners: dict[_Production, list[str]] = {}
    for name, config in configs.items():
        for production in dict.fromkeys([*_segments(config), *_senses(config), *_definitions(config)]):
            owners.setdefault(production, []).append(name)
    lines = [f"# The procedural DTD of {', '.join(configs)}."]
    for heading in sorted({heading for heading, _ in owners}):
        lines += ["", f"# {heading}"]
        lines += [
            rule if len(names) == len(configs) else f"{rule}    # {', '.join(names)}"
            for (own_heading, rule), names in owners.items()
            if own_heading == heading
        ]
    return "\n".join(lines)


def diagram(config: Configuration) -> str:
    """In Mermaid. A solid arrow leads to the next level, and a dotted one to an enumeration that floats."""
    levels = [kind for kind in config.classes if not kind.floats]
    floating = [kind for kind in config.classes if kind.floats]
    lines = ["flowchart TD", "  entry([entry])"]
    lines += [f'  c{kind.rank}["{_escaped(_first_markers(kind))}"]' for kind in config.classes]
    names = ["entry", *(f"c{kind.rank}" for kind in levels)]
    lines += [f"  {upper} --> {lower}" for upper, lower in pairwise(names)]
    lines += [f"  {upper} -.-> c{kind.rank}" for kind in floating[:1] for upper in names]
    lines += [f"  c{upper.rank} -.-> c{lower.rank}" for upper, lower in pairwise(floating)]
    return "\n".join(lines)


def _segments(config: Configuration) -> Iterator[_Production]:
    heading = "Configuration 1: segments"
    yield heading, "Entry -> Head Senses Segment*"
    for rule in config.segments:
        body = "(Head Senses)+" if rule.entry_start else "Senses" if rule.has_senses else "Definitions"
        label = "Label " if rule.labelled else ""
        yield heading, f"Segment -> {label}{body}; type(Segment) = {rule.type}"


def _senses(config: Configuration) -> Iterator[_Production]:
    heading = "Configuration 2.1: descending. The parameter is the parent; a level may be skipped"
    levels = [kind for kind in config.classes if not kind.floats]
    floating = [kind for kind in config.classes if kind.floats]
    names = [_name(kind) for kind in levels] + ["Bottom"]
    yield heading, f"Senses -> Definitions {names[0]}(entry)"
    for kind, (name, lower) in zip(levels, pairwise(names), strict=True):
        yield heading, f"{name}(p) -> {lower}(p)"
        yield heading, f"{name}(p) -> {lower}(p) (m:{name}Mark Definitions {lower}(m))+; {_order(kind)}"
    yield heading, "Bottom(p) -> ε"
    heading = "Configuration 2.2: splitting. An enumeration floats under any level"
    for kind in floating:
        name = _name(kind)
        for level in names:
            yield heading, f"{level}(p) -> {name}(p, {level}) {level}(p)"
        last = "Below(m)" if config.last_letter_holds else "ε"
        rule = f"{name}(p, Below) -> (m:{name}Mark Definitions Below(m))* m:{name}Mark Definitions {last}"
        yield "Configuration 2.3: the Enumeration Closing Condition", f"{rule.removesuffix(' ε')}; {_order(kind)}"
    for kind in config.classes:
        yield "Configuration 2.4: markers", f"{_name(kind)}Mark -> {' | '.join(_first_markers(kind).split())}"


def _definitions(config: Configuration) -> Iterator[_Production]:
    heading = "Configuration 3: definitions"
    yield heading, "Definitions -> Field*"
    for rule in config.fields.get(SENSES, []):
        name = f"{rule.tag}({rule.type})" if rule.type else rule.tag
        if isinstance(rule, FieldRule):
            yield heading, f"Field -> {name}"
        elif isinstance(rule, GroupRule):
            yield heading, f"Field -> {_either(rule.openers)} {_either(rule.members)}+; as {name}"


def _order(kind: MarkerClass) -> str:
    order = "parent(m) = p" + ("; item(m) = item(previous m) + 1" if kind.series else "")
    return order + ("; m inherits the definition of p" if kind.inherits else "")


def _name(kind: MarkerClass) -> str:
    if kind.series:
        return kind.series.name.title().replace("_", "")
    return _SIGN_NAMES.get(kind.sample) or ("Dash" if kind.inherits else f"Sign{ord(kind.sample[0]):X}")


def _first_markers(kind: MarkerClass) -> str:
    style = kind.forms[0].style
    return f"{style.spell(1)} {style.spell(2)} …" if style and style.series else kind.sample


def _either(names: frozenset[str]) -> str:
    return f"({' | '.join(sorted(names))})" if len(names) > 1 else min(names)


def _escaped(text: str) -> str:
    return "".join(f"#{ord(sign)};" if sign in '"#<>&|`' else sign for sign in text).replace(". ", ".&nbsp;")
