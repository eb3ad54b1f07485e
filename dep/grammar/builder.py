"""Builds the tree from a parse, placing every printed character once, and runs the tree actions."""

from collections.abc import Sequence
from typing import NamedTuple

from dep.grammar.editing import TreeEditor, children_of
from dep.grammar.model import JUNK_NODE, NodeSpec
from dep.grammar.steps import Step
from dep.tokens import TEXT, Token
from dep.tree import Node

_END = Token(TEXT)


class Built(NamedTuple):
    root: Node
    junk: list[Sequence[Token]]
    """The tokens of each junk node."""


class _Open:
    """A node under construction. `text` is what stands after its last child."""

    __slots__ = ("children", "first", "spec", "text")

    def __init__(self, spec: NodeSpec, first: int) -> None:
        self.spec, self.first = spec, first
        self.children: list[Node | str] = []
        self.text = ""


def build_tree(root_spec: NodeSpec, tokens: Sequence[Token], steps: Sequence[Step], trailer: str = "") -> Built:
    """White space and dropped tokens at a node's edges go to its parent, and a node without text is left out."""
    top = root = _Open(root_spec, 0)
    stack: list[_Open] = []
    made: list[tuple[NodeSpec, Node, Sequence[Token]]] = []
    loose = ""  # dropped text at the end of `top`, which stays there only if more follows
    for index, (token, (closes, opens, dropped)) in enumerate(zip([*tokens, _END], steps, strict=True)):
        while closes:
            closes -= 1
            closed, top = top, stack.pop()
            if node := _node(closed):
                if top.text:
                    top.children.append(top.text)
                top.children.append(node)
                if closed.spec.actions or closed.spec is JUNK_NODE:
                    made.append((closed.spec, node, tokens[closed.first : index]))
                top.text = ""
            if loose:
                top.text += loose
                loose = ""
        for spec in opens:
            if loose:
                top.text += loose
                loose = ""
            stack.append(top)
            top = _Open(spec, index)
        if not token.text:
            continue
        if top.text or top.children:
            if dropped:
                loose += token.space + token.text
            else:
                top.text += loose + token.space + token.text
                loose = ""
            continue
        holder = stack[-1] if dropped and stack else top
        if token.space:
            _add_space(token.space, stack, holder)
        holder.text += token.text
    root.text += loose + trailer
    tree = _node(root) or Node(root_spec.tag, text="")
    children_of(tree)
    editor = TreeEditor(tree)
    for spec, node, own_tokens in [*made, (root_spec, tree, tokens)]:
        for action in spec.actions:
            action(editor, node, own_tokens)
    return Built(tree, [own_tokens for spec, _, own_tokens in made if spec is JUNK_NODE])


def _add_space(space: str, stack: Sequence[_Open], holder: _Open) -> None:
    for outer in reversed(stack):
        if outer.text or outer.children:
            outer.text += space
            return
    (stack[0] if stack else holder).text += space


def _node(closed: _Open) -> Node | None:
    spec, children = closed.spec, closed.children
    attrs = spec.attrs.copy() if spec.attrs else None
    if not children:
        return Node(spec.tag, attrs, closed.text) if closed.text else None
    if closed.text:
        children.append(closed.text)
    node = Node(spec.tag, attrs, None, children)
    if spec.collects:
        return Node(spec.tag, attrs, node.content)
    if spec.yields_to_only_child and len(children) == 1 and isinstance(children[0], Node):
        return children[0]
    return node
