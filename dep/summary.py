"""The tally of a conversion."""

import time
from collections import Counter
from collections.abc import Iterable, Iterator

from dep.source.inputs import ReadingLog
from dep.tree import Diagnostic, Record
from dep.writers.outline import visible

_PLACES_SHOWN = 3


class Summary:
    def __init__(self) -> None:
        self.statuses: Counter[str] = Counter()
        self.diagnostics: Counter[str] = Counter()
        self.log = ReadingLog()
        self._notices: list[str] = []
        self._started = time.perf_counter()

    def counting(self, records: Iterable[Record]) -> Iterator[Record]:
        for record in records:
            self.statuses[record.status] += 1
            for diagnostic in record.diagnostics:
                self.diagnostics[diagnostic.id] += 1
            yield record

    def notify(self, record: Record, diagnostic: Diagnostic) -> None:
        """Count a diagnostic that no record shows, such as a writer's. The first few of a kind are spelled out."""
        self.diagnostics[diagnostic.id] += 1
        if self.diagnostics[diagnostic.id] <= _PLACES_SHOWN:
            place = f"{record.source.file}:{diagnostic.line or record.source.line}"
            self._notices.append(visible(f"{place}: {diagnostic.id}: {diagnostic.message}"))

    @property
    def has_junk(self) -> bool:
        return self.statuses["parsed"] < self.statuses.total()

    def __str__(self) -> str:
        total = self.statuses.total()
        counts = ", ".join(f"{self.statuses[status]:,} {status}" for status in ("parsed", "partial", "junk"))
        seconds = time.perf_counter() - self._started
        lines = [f"{total:,} {'entry' if total == 1 else 'entries'}: {counts}, in {seconds:.1f} s"]
        if self.diagnostics:
            lines.append("diagnostics: " + ", ".join(f"{count:,} {id}" for id, count in self.diagnostics.most_common()))
        lines += [*self._notices, *self.log.remarks, *self.log.failures]
        if outside := self.log.outside:
            places = [f"{each.file}:{each.line}" for each in outside[:_PLACES_SHOWN]]
            more = f" and {len(outside) - _PLACES_SHOWN:,} more places" if len(outside) > _PLACES_SHOWN else ""
            characters = sum(each.characters for each in outside)
            lines.append(f"outside any entry: {characters:,} characters, at {', '.join(places)}{more}")
        return "\n".join(lines)
