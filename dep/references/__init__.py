"""Resolving references to entries, senses and sources, as Curteanu et al. (2008) ask."""
