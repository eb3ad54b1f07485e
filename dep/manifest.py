"""A dictionary's manifest, `dictionary.toml`."""

import re
import tomllib
from pathlib import Path
from typing import Literal

import msgspec

from dep.errors import Place, RuleError, did_you_mean
from dep.rulefile.files import read_rule_text

MANIFEST = "dictionary.toml"
FOLDER_FORMAT = 1

Mode = Literal["dep", "scd", "hybrid"]


class Manifest(msgspec.Struct, forbid_unknown_fields=True, frozen=True):
    title: str
    format: int = FOLDER_FORMAT
    language: str = "und"
    """Of the headwords, as a BCP 47 tag."""
    mode: Mode | None = None
    """The dictionary's best mode."""
    carriers: tuple[str, ...] = ()
    """The tokenizers to try first."""


def read_manifest(path: Path) -> Manifest:
    text = read_rule_text(path)
    try:
        data = tomllib.loads(text)
        if isinstance(version := data.get("format"), int) and version > FOLDER_FORMAT:
            message = f"expected format {FOLDER_FORMAT}; this folder needs a newer dep"
            raise RuleError(message, place_of_key(path, "format"))
        return msgspec.convert(data, Manifest)
    except tomllib.TOMLDecodeError as error:
        message, _, where = str(error).rpartition(" (at ")
        line, column = map(int, re.findall(r"\d+", where) or (len(text) + 2, 1))
        place = Place.on_line(str(path), text, line, column)
        raise RuleError(f'expected TOML, such as key = "value": {message}', place) from None
    except msgspec.ValidationError as error:
        raise _invalid(path, str(error)) from None


def place_of_key(path: Path, key: str) -> Place:
    text = read_rule_text(path)
    found = re.search(rf"(?m)^[ \t\[\"']*({re.escape(key)})[ \t\"']*[=\].]", text)
    return Place.in_text(str(path), text, found.start(1) if found else 0)


def _invalid(path: Path, message: str) -> RuleError:
    problem, _, where = message.replace("`", "'").partition(" - at '$.")
    key = re.split(r"\W", where)[0]
    if unknown := re.match(r"Object contains unknown field '(.*)'", problem):
        key = unknown[1]
        known = Manifest.__struct_fields__
        problem = f"expected one of the keys {', '.join(known)}, found '{key}'{did_you_mean(key, known)}"
    elif missing := re.match(r"Object missing required field '(.*)'", problem):
        problem = f'expected a line such as {missing[1]} = "…"'
    elif key == "mode":
        problem = 'expected the mode "dep", "scd" or "hybrid"'
    return RuleError(problem[0].lower() + problem[1:], place_of_key(path, key))
