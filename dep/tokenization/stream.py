"""The token list under construction, with the white space and the fonts that are pending."""

import re
from functools import lru_cache

from dep.tokens import FONT, PARAGRAPH, ROMAN, TEXT, Token, combined_font, join

_WORDS = re.compile(r"\S+(?: \S+)*")
_combined = lru_cache(maxsize=1024)(combined_font)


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
        words = text.strip(" ")
        if not words or self._in_text or "  " in words or not words.isprintable():
            self._add_irregular_text(text, offset)
            return
        if text[0] == " ":
            self.tokens.append(Token(TEXT, words, self._space or " ", offset + text.index(words[0]), "", self._font))
        else:
            self.tokens.append(Token(TEXT, words, self._space, offset, "", self._font))
        self._space = " " if text[-1] == " " else ""
        self._in_text = True

    def add_token(self, kind_value_text: tuple[str, str, str], offset: int) -> None:
        kind, value, text = kind_value_text
        self._end_text()
        token = Token(kind, " ".join(text.split()), "", offset, value, self._font)
        if token.text:
            token.space, self._space = self._space, ""
        elif kind == PARAGRAPH:
            self._drop_empty_paragraph(token)
            self._space = "\n"
        self.tokens.append(token)

    def set_font(self, name: str, offset: int) -> None:
        font = self._previous_font if name == "previous" else name
        self._previous_font, self._base_font = self._base_font, font
        if self._open or self._glued:
            self._change_font(self._scoped_font(), offset)
        else:
            self.tokens.append(Token(FONT, "", "", offset, font, self._font))
            self._font, self._in_text = font, False

    def open_scope(self, name_and_font: tuple[str, str], offset: int) -> None:
        name, font = name_and_font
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
        return _combined(frozenset([self._base_font]).union(*self._open.values()))

    def _follow_scopes(self, offset: int) -> None:
        if (font := self._scoped_font()) != self._font:
            self._change_font(font, offset)

    def _change_font(self, font: str, offset: int) -> None:
        self._end_text()
        self.tokens.append(Token(FONT, "", "", offset, font, self._font))
        self._font = font
