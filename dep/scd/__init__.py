"""The SCD method (Curteanu et al. 2008, 2010, 2012): segments, the sense tree and definitions, from markers alone."""
