"""The six thesauri of the SCD papers: their marker cases, and the conventions in the project's own samples."""

import pytest
from support import scored

THESAURI = ("dlr", "dar", "tlf", "dwb", "gwb", "dmlrl")


@pytest.mark.parametrize("name", THESAURI)
def test_marker_cases(name):
    figures = scored(f"marker-cases/{name}.html.gz", name, "scd")
    assert figures["entries"] == figures["gold_entries"]
    assert (figures["sense_tree_exact"], figures["field_f1"], figures["entries_losing_text"]) == (100, 100, 0)
