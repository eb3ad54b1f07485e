# DLR: numbered senses, two kinds of diamond below them, and closing paragraphs that open with a dash.

list known   = <sources.txt>
list grammar = <common/romanian-grammar.txt> loosely
list forms   = "Pl.", "Sg.", "Gen.-dat.", "Voc.", "Prez.", "Perf.", "Imperf.", "Imper.", "Part.", "Ger."
    | "Pronunțat", "Pronunţat", "Accentuat", "Scris", "Și:", "Şi:", "Var."
include "common/references.scd"
include "common/romanian.patterns"

segment morphology /[–—−-]/ [opens paragraph, before /(?:(?&parenthesis) )?(?&forms)/]
segment etymology  /[–—−-]/ [opens paragraph]

level "A." [bold]
level "I." [bold]
level "1." [bold]
level "♦"
level "◊"
enumeration "a)" [bold] | maybe [after /[=:;.]/]

# Under one diamond, each of several expressions may have its own a) b).
expression [bold or italic, not after /\p{Ll}/, before /[^=.;]*= ?(?:(?&parenthesis) )?a\)/]

in head
include "common/headword.scd"
field inflection /-\p{L}[\p{L}\p{M}]*/
field pos(morphological) /(?&part_of_speech)/

in senses
include "common/romanian-definitions.scd"

in morphology
field source     /(?&sigle)/ [roman]
field variant    [bold]
field pron       [italic, after /(?:[Pp]ronun[țţ]at|[Aa]ccentuat):?/]
field inflection [italic]
field usage(specification) /(?&parenthesis)/
field pos(morphological)   /(?&part_of_speech)/ [after variant]
field label      /(?&forms)/

in etymology
field etymon /.*[^.,]/ [bold or italic]
field etym rest around etymon
