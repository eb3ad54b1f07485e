"""Spanish spelling that the grammar cannot declare."""

import re

_STRESS_NOW_REGULAR = re.compile(r"[áéíóú](?=[ns]as?$)")
_PLAIN = str.maketrans("áéíóú", "aeiou")


def without_needless_accent(feminine: str) -> str:
    """`alemán` and `-na` give `alemána`, which is written `alemana`. The accent of `heroína` parts two vowels."""
    found = _STRESS_NOW_REGULAR.search(feminine)
    if not found or (found[0] in "íú" and feminine[: found.start()].endswith(("a", "e", "o"))):
        return feminine
    return feminine[: found.start()] + found[0].translate(_PLAIN) + feminine[found.end() :]
