"""TEI Lex-0 0.9.5, valid for any tree."""
