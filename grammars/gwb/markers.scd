# GWB: bold markers without punctuation, and a dash for a sense that inherits its definition.

list known   = <sources.txt>
list grammar = "m", "f", "n", "Subst", "Adj", "Adv", "Vb", "trans", "intrans", "refl", "Pl", "Sg"
list usage   = "übertr", "metaphor", "metonym", "bildl", "iron", "scherzh", "poet", "fachspr", "mdal", "allg" loosely
include "common/references.scd"

segment compounds   /(?:Zss|Komposita|Ableitungen)\b[.:]?|→/ [opens paragraph]
segment synonyms    /Syn\b[.:]?/ [opens paragraph] | [bold or italic, after /[.\d]/]

level "I" [bold]
level "A" [bold]
level "1" [bold, not superscript]
level "a" [bold]
level "α" [bold] | [opens paragraph]
level "–" [opens paragraph] | [bold] | [roman, after /\d /, before /\p{L}/]
    | "—" [opens paragraph] | "−" [opens paragraph] inherits

no marker [after /\bvgl\.?/, not opens paragraph]
no marker [after /\bvgl\.?(?: \w{1,4}){1,2}/, after bold, not opens paragraph]

define passage = /\d+(?:[¹²]|,\d+)*(?:f{1,2}\b)?/
define date    = /\d{1,2}\.\d{1,2}\.\d{2,4}/

in head
field homonym  /\d+/ [superscript] | /[¹²³]/
field headword /(?:(?! (?:[IVX]+|\p{L})(?: |$))[^\d¹²³,])+/ [bold, first] | [bold, after homonym, not after /\p{L}.*/]
field pos(morphological) /(?&grammar)\.?/ [not bold, after headword or homonym]

in senses
# A letter or a diary is cited by volume, page and date; a work by volume, page and title.
field source /(?P<work>\b(?:B|T|N|AS)) ?(?P<place>(?&passage))(?: (?:(?P<addressee>\p{Lu}[\p{L}]+) )?(?P<date>(?&date)))?/
field source /(?P<place>\d+[¹²]?,(?&passage)) (?P<work>\p{Lu}\p{L}*(?: (?:[IVX]+|\d+)\b(?!,))*)/
field source /(?P<work>(?&known)|Faust I{1,2}) (?P<place>(?&passage))/
expand work by <sources.txt>

field xref /\b(?:vgl|s)\.? (?&sense_path)/ | /(?&sense_path)/ [bold, after /\([^()]*/]
field pos(morphological)          /^(?&grammar)\.?(?=[,:; ])/ [first]
field usage(spaced-specification) [spaced]
field usage(specification)        /^ ?(?:(?&parenthesis)|(?&usage)\.?)/ [first] | [after pos]
field phrase(idiom)               [bold] | /[‘'‚][^‘’'‚]+[’'‘]/ [first]
field example                     [italic, before source]
field phrase(collocation)         [italic, not after /\p{L}/]
field example                     /[^\s.,;:].*[^\s,;]/ [after source, before source] | /(?<=: ).*[^\s,;]/ [before source]
field def(gloss) rest around xref

group citation of example with source
group subentry(idiom)       of idiom       with gloss, citation
group subentry(collocation) of collocation with gloss, citation

in synonyms
field synonyms rest
in compounds
field derivative /[\p{L}-]+/
