"""A proofing copy: one page, with the fields told apart, junk marked and cross-references linked."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from html import escape
from importlib.resources import files
from itertools import chain
from typing import BinaryIO

import jinja2
from markupsafe import Markup

from dep.description import Description
from dep.markup import FORBIDDEN, anchor, xml_name, xml_text
from dep.references.catalog import Catalog, Notify
from dep.references.parts import part_ids
from dep.references.resolver import resolving
from dep.tree import JUNK, Node, Record
from dep.writers.characters import replace_forbidden
from dep.writers.tei.mapping import STANDARD

_class = lru_cache(maxsize=4096)(xml_name)


def write_html(records: Iterable[Record], out: BinaryIO, description: Description, notify: Notify) -> None:
    environment = jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True)
    template = environment.from_string(files("dep.writers").joinpath("proof.html").read_text(encoding="utf-8"))
    with resolving(records, description, notify) as (catalog, resolved):
        page = template.generate(
            manifest=description.manifest,
            statuses=catalog.statuses(),
            first_junk=next(map(anchor, catalog.ids_with_junk()), None),
            entries=_entries(catalog, resolved, notify),
        )
        for piece in page:
            out.write(piece.encode())


def _entries(catalog: Catalog, records: Iterable[Record], notify: Notify) -> Iterator[Markup]:
    """Not in the template, which would take several times as long. All text passes through `escape`."""
    with_junk = chain(catalog.ids_with_junk(), [None])
    next(with_junk)
    for record in records:
        ids = part_ids(record)
        text = _content(record.tree, ids)
        if FORBIDDEN.search(text):
            replace_forbidden(record, notify)
        notes = [f"<li>{escape(f'{each.id}: {each.message}')}</li>" for each in record.diagnostics]
        if isinstance(parent := record.tree.get("parent"), str):
            notes.append(f'<li><a href="#{anchor(parent)}">split from {escape(parent)}</a></li>')
        if record.status != "parsed" and (following := next(with_junk)):
            notes.append(f'<li><a href="#{anchor(following)}">next junk</a></li>')
        place = escape(f"{record.source.file}:{record.source.line}")
        yield Markup(
            xml_text(
                f'<article id="{anchor(record.id)}" class="{record.status}">'
                f'<small title="{place}">line {record.source.line}</small><p>{text}</p>'
                f"{'<ul>' + ''.join(notes) + '</ul>' if notes else ''}</article>"
            )
        )


def _content(node: Node, ids: dict[int, str], in_link: bool = False) -> str:
    children = node.children or [node.text or ""]
    return "".join([escape(each, False) if isinstance(each, str) else _node(each, ids, in_link) for each in children])


def _node(node: Node, ids: dict[int, str], in_link: bool) -> str:
    element, classes, title = "mark" if node.tag == JUNK else "span", _class(node.tag), node.tag
    attributes = f' id="{anchor(ids[id(node)])}"' if id(node) in ids else ""
    if node.attrs:
        title += "".join([f" {name}" if value is True else f" {name}={value}" for name, value in node.attrs.items()])
    if node.tag == "xref":
        if isinstance(target := node.get("target"), str) and not in_link:
            element, attributes, in_link = "a", f' href="#{anchor(target)}"', True
        classes += " is-ambiguous" if node.get("ambiguous") else "" if target else " is-unresolved"
    if node.derived or node.origin:
        classes += " is-derived" if node.derived else " is-moved"
    if node.tag not in STANDARD and not node.children:
        classes += " is-own-tag"
    if node.tag == "sense" and node.get("implied"):
        classes += " is-implied"
    return (
        f'<{element} class="{classes}" title="{escape(title)}"{attributes}>{_content(node, ids, in_link)}</{element}>'
    )
