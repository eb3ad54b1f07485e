"""Parsing proper (Neff and Boguraev 1989, sections 4.3 and 5): a Lark grammar with tree actions."""
