# DAR: a French translation, general remarks in Romanian, the senses, nests of derived words, and the etymology.

list known   = <sources.txt>
list grammar = <common/romanian-grammar.txt> loosely
include "common/references.scd"
include "common/romanian.patterns"

define primary = /(?:[A-H]|[IVX]+|\d+[°º]?)\.(?: |$)/
define markers = /(?:(?&primary)|(?&parenthesis) )*/
define first   = /(?:A|I|1[°º]?)\. /
define nest    = /†? ?\p{L}[\p{L}\p{M}-]+\d?(?:, -\p{L}+)?,? (?:† )?(?&grammar)/

# The translation is italic, and may repeat the numbers of the senses.
segment french from /(?!(?&grammar))\p{L}/ [italic, in first paragraph, after /^[^.]*\.(?: (?&part_of_speech)|[,\w .]{0,6}\.)*|^[^.]*/]
    | /(?&primary)/ [in first paragraph, before italic, after /(?&grammar)/]
    | /(?&primary)(?=(?&primary))/ [in first paragraph, after /(?&grammar)/, before /.*\n(?:.*\n)*(?&first)/]
    | /(?&primary)(?=(?&parenthesis))/ [in first paragraph, after /(?&grammar)/, before /.*\n(?:.*\n)*(?&first)/] following head
segment etymology /[—–−]/ [opens paragraph]
segment nest from /(?&nest)/ [opens paragraph, bold or italic or smallcaps] following head, senses with entries from /(?&nest)/ [opens paragraph, bold or italic or smallcaps]

# The remarks open with the headword in italic, or else stand before the first number.
segment romanian from /\p{L}/ [opens paragraph, italic, before /.*\n(?![—–−])/]
    | /(?!.*\b(?&first))(?=.*(?:\n(?!(?&primary)).*)*\n(?&first))/ [opens paragraph] following french
segment senses from /./ [opens paragraph] following french
segment senses from /(?&primary)|(?!(?s:.*)\n(?&first))./ [opens paragraph, not italic] following romanian

level "A." [bold] | likely [opens paragraph]
level "I." [bold] | likely [opens paragraph]
level "1°." [bold] | "1°" [bold] | "1." [bold] | "1°." [not bold]
level paragraph
level "||"
level "|"
level "#"
level "†" [after /[.!?]/, not after /(?&primary)|(?&grammar)/]
enumeration "a.)" | "a)" [bold]
enumeration "α.)" | "α)"

expression [bold or italic, not after /\p{Ll}/, before /[^=.;]*= ?(?:(?&parenthesis) )?a\.?\)/]

in head
include "common/headword.scd"
field inflection /-\p{L}[\p{L}\p{M}]*/
field pos(morphological) /(?&part_of_speech)/

in nest-head
field homonym    /\d+/ [superscript]
field usage(time) "†"
field derivative /[\p{L}\p{M}-]+/ [first] | [after /\n† ?/]
field inflection /-\p{L}[\p{L}\p{M}]*/
field pos(morphological) /(?&part_of_speech)/

in french
field marker /(?&primary)/ [not italic]
field usage(specification) /(?&parenthesis)/ [not italic]
field tran [italic]
group tran_group of marker with usage, tran

in romanian
field source /(?&sigle)/ [not italic]
field note rest around source

in senses, nest
include "common/romanian-definitions.scd"

in etymology
field etymon /.*[^.,]/ [bold or italic]
field etym rest around etymon
