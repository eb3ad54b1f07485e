"""The tree actions that need more than a node's own making."""

from collections.abc import Sequence
from dataclasses import dataclass

from dep.grammar.editing import TreeEditor, children_of
from dep.grammar.values import Value
from dep.rulefile.cursor import Cursor
from dep.tokens import Token
from dep.tree import Node


@dataclass
class SetAttribute:
    name: str
    value: Value

    def __call__(self, tree: TreeEditor, node: Node, tokens: Sequence[Token]) -> None:
        if value := self.value(tree, node, tokens):
            node.set(self.name, value)


@dataclass
class Raise:
    """Make a node the last child of its nearest ancestor that has one of some tags."""

    tags: list[str]

    @classmethod
    def parse(cls, cursor: Cursor) -> "Raise":
        cursor.expect("to")
        tags = [cursor.need(cursor.name(), "the tag of a node above")]
        while cursor.take("or"):
            tags.append(cursor.need(cursor.name(), "the tag of a node above"))
        return cls(tags)

    def __call__(self, tree: TreeEditor, node: Node, tokens: Sequence[Token]) -> None:
        for height, ancestor in enumerate(tree.ancestors(node)):
            if ancestor.tag in self.tags:
                if height:
                    tree.move(node, ancestor, len(children_of(ancestor)))
                return
