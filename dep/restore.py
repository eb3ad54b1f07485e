"""The way back from a tree to the page."""

from dep.tree import Node


def restore(tree: Node) -> str:
    """An entry's printed text, with moved nodes put back and derived ones left out."""
    moved: list[tuple[int, int, str]] = []

    def in_place(node: Node) -> str:
        if node.derived:
            return ""
        parts = [child if isinstance(child, str) else in_place(child) for child in node.children or ()]
        text = node.text or "".join(parts)
        if node.origin is None:
            return text
        moved.append((node.origin[0], -node.origin[1], text))
        return ""

    text = in_place(tree)
    for start, _, piece in sorted(moved):
        text = text[:start] + piece + text[start:]
    return text
