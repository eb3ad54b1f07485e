"""The lexical database (LDB) of Neff and Boguraev (1989), as one SQLite file."""
