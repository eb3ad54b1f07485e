"""The token list under construction, with the white space and the fonts that are pending."""

import re

from dep.tokens import FONT, PARAGRAPH, ROMAN, TEXT, Token, combined_font, join

_WORDS = re.compile(r"\S+(?: \S+)*")


class TokenStream:
    def __init__(self, font: str = ROMAN) -> None:
        self.tokens: list[Token] = []
        self._space = ""
        self._font = self._base_font = self._previous_font = font
        self._open: dict[str, list[str]] = {}
        """The fonts of the open scopes, by the scopes' names."""
        self._glued: list[Token] = []
        """Text that is still to be joined to the last token."""
        self._in_text = False

    def add_text(self, text: str, offset: int) -> None:
        """Add printed text. It continues the last token unless another token came between."""
        text = text.replace("\n", " ")
        words = text.strip()
        if "  " in words or not words.isprintable():
            self._add_irregular_text(text, offset)
            return
        if words:
            indent = 0 if text[0] == words[0] else text.index(words[0])
            self._add_words(words, offset + indent, indent > 0)
        if (not words or text[-1] != words[-1]) and text and not self._space:
            self._space = " "

    def add_token(self, kind: str, value: str, text: str, offset: int) -> None:
        self._end_text()
        token = Token(kind, " ".join(text.split()), "", offset, value, self._font)
        if token.text:
            token.space, self._space = self._space, ""
        elif kind == PARAGRAPH:
            self._drop_empty_paragraph(token)
            self._space = "\n"
        self.tokens.append(token)

    def set_font(self, name: str, offset: int) -> None:
        self._previous_font, self._base_font = self._base_font, self._previous_font if name == "previous" else name
        self._change_font(self._scoped_font() if self._open else self._base_font, offset)

    def open_scope(self, name: str, font: str, offset: int) -> None:
        self._open.setdefault(name, []).append(font)
        self._follow_scopes(offset)

    def close_scope(self, name: str, offset: int) -> None:
        if fonts := self._open.get(name):
            fonts.pop()
            if not fonts:
                del self._open[name]
            self._follow_scopes(offset)

    def finish(self) -> list[Token]:
        """The tokens, without a paragraph break or white space at either end."""
        self._end_text()
        tokens = self.tokens
        while tokens and tokens[-1].kind in (FONT, PARAGRAPH) and not tokens[-1].text:
            tokens.pop()
        for index, token in enumerate(tokens):
            if token.text:
                token.space = ""
                tokens[:index] = [earlier for earlier in tokens[:index] if earlier.kind != PARAGRAPH]
                break
        return tokens

    def _drop_empty_paragraph(self, following: Token) -> None:
        index = len(self.tokens) - 1
        while index > 0 and self.tokens[index].kind == FONT:
            index -= 1
        if self._space == "\n" and self.tokens[index].kind == PARAGRAPH:
            empty = self.tokens.pop(index)
            following.value = following.value or empty.value

    def _add_irregular_text(self, text: str, offset: int) -> None:
        end = 0
        for words in _WORDS.finditer(text):
            self._add_words(words[0], offset + words.start(), words.start() > 0)
            end = words.end()
        if end < len(text) and not self._space:
            self._space = " "

    def _add_words(self, words: str, offset: int, indented: bool) -> None:
        token = Token(TEXT, words, self._space or (" " if indented else ""), offset, "", self._font)
        (self._glued if self._in_text else self.tokens).append(token)
        self._space = ""
        self._in_text = True

    def _end_text(self) -> None:
        self._in_text = False
        if self._glued:
            self.tokens[-1] = join([self.tokens[-1], *self._glued])
            self._glued.clear()

    def _scoped_font(self) -> str:
        return combined_font([self._base_font, *(font for fonts in self._open.values() for font in set(fonts))])

    def _follow_scopes(self, offset: int) -> None:
        if (font := self._scoped_font()) != self._font:
            self._change_font(font, offset)

    def _change_font(self, font: str, offset: int) -> None:
        self._end_text()
        self.tokens.append(Token(FONT, "", "", offset, font, self._font))
        self._font = font
