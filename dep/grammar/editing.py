"""An entry's tree while actions work on it. Every edit here keeps the printed text recoverable."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Protocol

from dep.tokens import Token
from dep.tree import Node


class Action(Protocol):
    def __call__(self, tree: "TreeEditor", node: Node, tokens: Sequence[Token]) -> None:
        """Act on a node, which was made from these tokens."""


class TreeEditor:
    def __init__(self, root: Node) -> None:
        self.root = root

    def ancestors(self, node: Node) -> Iterator[Node]:
        while parent := self._parents.get(id(node)):
            yield parent
            node = parent

    def move(self, node: Node, target: Node, index: int) -> None:
        """Make a node a child of another. It takes the space before it along, and notes where it was printed."""
        start, end = self._spans[id(node)]
        parent = self._parents[id(node)]
        siblings = children_of(parent)
        old = index_of(node, siblings)
        del siblings[old]
        if parent is target and old < index:
            index -= 1
        before = siblings[old - 1] if old else None
        if node.origin is None and not node.derived:
            if isinstance(before, str) and before.endswith(" ") and node.children is not None:
                siblings[old - 1] = before[:-1]
                node.children.insert(0, " ")
                start -= 1
            node.origin = (start, end)
        children_of(target).insert(index, node)
        self._parents[id(node)] = target
        tidy(parent)
        tidy(node)

    @cached_property
    def _parents(self) -> dict[int, Node]:
        return {id(child): node for node in self.root.walk() for child in node.nodes}

    @cached_property
    def _spans(self) -> dict[int, tuple[int, int]]:
        """Where each node is printed. First asked for before anything has moved."""
        spans = {}

        def measure(node: Node, start: int) -> int:
            end = start + len(node.text or "")
            for child in node.children or ():
                if isinstance(child, str):
                    end += len(child)
                elif not child.derived:
                    end = measure(child, end)
            spans[id(node)] = (start, end)
            return end

        measure(self.root, 0)
        return spans


def children_of(node: Node) -> list[Node | str]:
    """A node's children, ready to be added to."""
    if node.children is None:
        node.children, node.text = [node.text] if node.text else [], None
    return node.children


def index_of(node: Node, children: Sequence[Node | str]) -> int:
    return next(index for index, child in enumerate(children) if child is node)


def tidy(node: Node) -> None:
    """Join neighbouring strings. A node that has only text left holds it as `text`."""
    if node.children is None:
        return
    children: list[Node | str] = []
    for child in node.children:
        if isinstance(child, str) and children and isinstance(children[-1], str):
            children[-1] += child
        elif child != "":
            children.append(child)
    if any(isinstance(child, Node) for child in children):
        node.children[:] = children
    else:
        node.text, node.children = node.content, None
