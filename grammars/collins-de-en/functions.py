"""German spelling that the grammar cannot declare."""

import re

_LAST_BACK_VOWEL = re.compile(r"(?i)(au|aa|oo|[aou])(?=[^aou]*$)")
_UMLAUTS = str.maketrans("aouAOU", "äöüÄÖÜ")


def with_umlaut(form: str) -> str:
    """`¨Baume` is `Bäume`, and `¨Saale` is `Säle`."""
    if not form.startswith(("¨", "⸚")):
        return form
    return _LAST_BACK_VOWEL.sub(lambda found: found[0][0].translate(_UMLAUTS) + found[0][1:].strip("ao"), form[1:])
