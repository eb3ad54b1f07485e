# The seven types of definition in the two series of the Romanian Academy's dictionary.

field xref /\((?&sense_path)\)/
field xref /(?<=\b(?:[Cc]f|[Vv])\. )(?&spaced_out)/
field xref [spaced or bold, after /\b(?:[Cc]f|[Vv])\.|\b(?:lui|cu)/]

field phrase(idiom)       /[^=]*[^= ]/ [bold, not italic] | [bold, before "="]
field phrase(collocation) /[^=]*[^= ]/ [italic, before /=|(?&parenthesis) =|(?:sau|ori) [^.=]+=/]

field source /(?&sigle)/ [not italic]
field source /(?P<author>^[^,]+), (?P<work>.+)|(?P<work>.+)/ [smallcaps]
field label  /\b[Cc]f\./ [before source]
expand work by <sources.txt>

field pos(morphological)          /^(?&part_of_speech)/ [first] | /(?&part_of_speech)/ [spaced]
field usage(spaced-specification) [spaced, not after /\p{Ll}/] | /(?<=^[\s.]*|[.)] )(?&spaced_out)(?: ?\.)?/ norm without /(?<=\b\p{L}) (?=\p{L}\b|\.)|:/
field usage(specification)        /(?<=^[\s.,;:=]*|[.;)] )(?&parenthesis)/ [not after xref, not after /\p{Ll}/] | [after phrase]
field pos(morphological)          /^ ?(?&part_of_speech)/ [after usage]

field example [italic, not after /[\p{Ll}(]/] | [italic, before source]
field def(gloss) rest around xref

group citation of example, label with source
group subentry(idiom)       of idiom       with usage, gloss, citation, example, source
group subentry(collocation) of collocation with usage, gloss, citation, example, source
