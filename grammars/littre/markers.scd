# Littré: numbered senses, unnumbered ones below them, and closing paragraphs that open with a label.

segment history   /[—–-] ?HIST\./ [opens paragraph]
segment etymology /[—–-] ?ÉTYM\./ [opens paragraph]
segment remarks   /[—–-] ?REM\./  [opens paragraph]
segment synonyms  /[—–-] ?SYN\./  [opens paragraph]
segment proverbs  /[—–-] ?PROV\./ [opens paragraph]

level "|| 1°"
level "||"

in head
field headword [bold, first]
field pron     /\((?:[^()]|\([^()]*\))*\)/ [after headword]
field pos      [italic, after headword or pron]

include "sentences.patterns"

in history
field period /\b[IVX]+e s\./ [roman]

in senses, history, etymology, remarks, synonyms, proverbs
field author [smallcaps]
field work   [italic]

# A quotation is all that stands between two sources, and else the last sentence before one.
field quote  /(?:[^\s.,;]|\.{3}).*/ [after work or author or period, before author or work]
field quote  /(?<=^|(?&stop) |Ajoutez : )(?:[^.:]|(?<!Ajoutez ):|(?!(?&stop))\.)*+$/ [before author or work]
group source of author with work
group citation of quote with source, author, work

in senses
field def rest
in etymology
field etym rest around citation, source, author, work
in remarks, proverbs
field note rest
in synonyms
field synonyms rest

parse head with _head
parse senses with _sense_body
parse history with _history
parse etymology with etym
parse remarks, proverbs with _remarks
parse synonyms with _synonyms
