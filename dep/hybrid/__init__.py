"""Both methods at once: markers give the segments and the sense tree, and the grammar parses inside each."""
