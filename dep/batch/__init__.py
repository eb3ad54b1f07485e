"""Long conversions: worker processes, and what keeps one bad entry from ending a run."""
