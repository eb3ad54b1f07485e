"""From a raw entry to its tokens, mending what its file did to it."""

import re

from dep.source.entries import RawEntry
from dep.tokenization.carriers import Carriers
from dep.tokens import Token
from dep.tree import Diagnostic

_BAD_BYTES = re.compile("[\ud800-\udfff\0]")


def tokenize_entry(entry: RawEntry, carriers: Carriers) -> tuple[list[Token], list[Diagnostic]]:
    text = entry.text
    diagnostics = []
    if bad := _BAD_BYTES.search(text):
        message = "a byte that is no text was replaced by “\ufffd”; is --encoding needed?"
        diagnostics.append(Diagnostic("bad-byte", message, entry.line_of(bad.start())))
        text = _BAD_BYTES.sub("\ufffd", text)
    return carriers.named(entry.carrier).tokenize(text), diagnostics
