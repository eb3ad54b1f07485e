"""Tokenization (Neff and Boguraev 1989, section 4.1): from a carrier's codes to tokens."""
