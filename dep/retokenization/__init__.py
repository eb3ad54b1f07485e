"""Retokenization (Neff and Boguraev 1989, section 4.2): rewriting the token list before it is parsed."""
