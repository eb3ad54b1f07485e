# TLF: the senses, then labelled segments that have sense trees of their own.

list known   = <sources.txt>
list usage   = <usages.txt> loosely
list grammar = "subst.", "masc.", "fém.", "plur.", "sing.", "adj.", "adv.", "verbe", "trans.", "intrans.", "pronom."
    | "impers.", "indir.", "dir.", "inv.", "interj.", "prép.", "conj.", "part. passé", "part. prés.", "emploi" loosely
include "common/references.scd"

define bullet = /[•●∙]/

segment remarks       "REM." [bold] | [opens paragraph] with senses
aside   remarks       "Rem." [bold] | [opens paragraph] with senses
segment pronunciation /(?:Prononc|Orth)\.(?: et Orth\.)?(?: ?:)?/i [bold] | [opens paragraph] with senses
segment etymology     /[ÉE]tymol\.(?: et Hist\.)?(?: ?:)?/i        [bold] | [opens paragraph] with senses
segment statistics    /STAT\.|Stat\./                              [bold] | [opens paragraph] with senses
segment statistics    from "Fréq. abs." [bold] following head, pronunciation, etymology
segment derivatives   /(?:D[ÉE]R|COMP)\./i                         [bold] | [opens paragraph] with senses
segment bibliography  /BBG\./i                                     [bold] | [opens paragraph] with senses

level "I." [bold] | likely [opens paragraph]
level "A." [bold] | likely [opens paragraph]
level "1." [bold] | likely [opens paragraph]
level "a)" [bold] | likely [opens paragraph]
level "α)"
level "−"  [opens paragraph] inherits
level "♦"

# Indexed examples are numbered through the whole entry.
no marker [after /(?&bullet)/]
no marker [after /\b(?:supra|infra)(?: (?:[IVX]+|\w))*/, not opens paragraph]

define part_of_speech = /(?&grammar)(?:(?:,| et| ou)? (?&grammar))*/
define name  = /(?:\p{Lu}\p{Ll}?\.[ -]?)*\p{Lu}[\p{Lu}'’-]+\.?(?: (?:de |d')?\p{Lu}[\p{Lu}'’-]+\.?)*/
define place = /(?:t\. \d|\d{4}|pp?\. ?\d|[IVX]+,)[^();\n]*[^();\n.]/
define sigle = /(?P<author>(?&name)), (?P<work>[^();\n]+?), ?(?P<place>(?&place))|(?P<work>(?&known)),?(?: (?P<place>\d[\d-]*))?/

in head
include "common/headword.scd"
field inflection /-\p{Lu}[\p{L}\p{M}]*/ [bold]
field variant    /\p{Lu}[\p{Lu}\p{M}'’-]+(?![.\p{L}])/ [bold, after ","]
field pos(morphological) /(?&part_of_speech)/

in derivatives
field derivative /.*[^,.]/ [bold, first]
field pos(morphological) /(?&part_of_speech)/ [after derivative]

in senses, derivatives
field example(indexed) /(?&bullet) ?(?P<marker>\d+\.).*?(?= ?\(?(?&name), [^()\n]+?, ?(?&place)\)?\.?$|$)/m
field source /\((?:(?&sigle))\)/ | /(?&sigle)/ [after indexed or /[(;]/]
expand work by <sources.txt>

field xref     /\((?:[Cc]f\.|[Vv]\.|supra|infra) [^()]*\)/ | /(?&sense_path)/ [bold, after /\([^()]*/]
field synonyms /\b(?:Synon|Anton)\. [^.:\n]+\.?/
field label    "SYNT."
field phrase(collocation) /[^;]*[^;. ]/ [italic, after label or collocation]

field usage(specification) /\[[^\[\]]*\]/
field pos(morphological)   /^(?&part_of_speech)/ [italic]
field domain               /^\p{Lu}{2}[\p{Lu}., -]*(?:(?&parenthesis)\.)?(?<=[.,])/ [italic, not after gloss]
field usage(specification) /(?<=^|\G[,.]? )(?&usage)/ [italic]

field phrase(idiom)       [bold, italic] | [bold, not after /\p{L}/, not before /\p{Ll}/]
field example             [italic, before source]
field phrase(collocation) [italic, not after /[\p{Ll}(]/, before /\p{Lu}|,,|«/]
field example             [italic, not after /[\p{Ll}(]/]
field def(gloss) rest around xref

group citation of example with source
group subentry(idiom)       of idiom       with gloss, citation, synonyms led by usage
group subentry(collocation) of collocation with gloss, citation, synonyms led by usage

in pronunciation
field pron /\[[^\[\]]*\]/
field note rest

in etymology
field date   /(?:[Cc]a |[Dd]éb\. |[Ff]in )?(?:\d{4}(?:-\d+)?|[IVX]+e s\.)/ [first]
field source /\((?:(?&sigle))\)/
field gloss  /«[^«»]*»/
field etym rest around date, source, gloss

in remarks, statistics
field source /\((?:(?&sigle))\)/
field note rest around source

in bibliography
field source /(?P<author>(?&name))(?: \(\p{Lu}[^()]*\))?\.? (?:(?P<work>[^—–−]+?),? )??(?P<place>\d{4}(?:, pp?\. [\d-]+)?)/
field note rest
