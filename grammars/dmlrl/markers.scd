# DMLRL: two levels of numbers, two of signs, and Cyrillic letters under any of them.

list known   = <sources.txt>
list grammar = "м.", "ж.", "ср.", "мн.", "ед.", "сов.", "несов.", "перех.", "неперех.", "безл.", "нескл.", "нареч.", "прил."
    | "сущ.", "межд.", "междом.", "мест.", "частица", "союз", "предлог" loosely
list usage   = "Разг.", "Прост.", "Простореч.", "Устар.", "Обл.", "Спец.", "Перен.", "Книжн.", "Шутл.", "Ирон.", "Поэт." loosely
include "common/references.scd"

define tilde = /[~∼˜⁓]/
define dash  = /[—–−]/

# A tilde that opens a paragraph brings the idioms of the whole entry. Those of one sense are under "in senses".
aside   idioms    /(?&tilde)/ [opens paragraph] with entries from /\p{Lu}\p{Ll}|\p{Lu} / [bold or spaced, not after /\p{L}|,/]
segment variants  /(?&dash)/  [opens paragraph, before /С ин[ыо]|Вариант|В ин[ыо]|Др(?:уг\w+|\.) форм/]
segment variants  from /С ин[ыо]\w+ (?:(?&parenthesis) )?(?:удар|напис|произн)/ [opens paragraph]
segment etymology /(?&dash)/  [opens paragraph, not before italic]

level "I." [bold]
level "1." [bold]
level "//" | "/ /"
level "◊"
enumeration "а)" [bold] | likely [after /[.:;!?]/]
last letters hold what follows

define part_of_speech = /(?&grammar)(?:(?:,| и)? (?&grammar))*/
define name    = /(?&known)|(?:\p{Lu}\. ){1,2}\p{Lu}[\p{Ll}-]+\.?|\p{Lu}[\p{Ll}-]+(?=, \p{Lu})/
define surname = /(?:(?:\p{Lu}\. ){1,2}\p{Lu}[\p{Ll}-]+|(?<=[.!?] )\p{Lu}\p{Ll}+(?:[оеё]ва?|ина?|ский|ская))(?=, )/
define title   = /\p{Lu}(?:[^.,;\d□]|\.(?= \p{Ll})|(?<=\b\p{Lu})\.)*[^\s.,;\d□]/
define place   = /(?:\p{Ll}{1,3}\. )?(?:\d+|[IVX]+\b)(?: \p{Ll}+ \d{4})?(?:, (?:\p{Ll}{1,3}\. )?\d+)*/
define at      = /(?:,? (?P<place>(?&place)))?/

in head
field homonym  /\d+(?=\.)/ [first] | /\d+/ [superscript]
field headword /(?:(?! [IVX]+\.)[^\d,])+/ [bold, first] | [bold, after homonym, not after /\p{L}.*/]
field variant  /\((?:сокращ|и )[^()]*\)/ [after headword]
field pos(morphological) /(?&part_of_speech)/
field inflection /-?\p{Ll}[\p{Ll}\p{M}]*(?=[,;])/ [not italic, after /[,;]|мн\./]

in idioms-head
field phrase(idiom)        [bold or spaced, first]
field usage(specification) /(?&usage)|(?&parenthesis)/

in senses, idioms
field marker(tilde)    /(?&tilde)/
field marker(traverse) /[□☐▫◻]/
field source /(?P<author>(?&name)),? (?P<work>(?&title))(?&at)/ [roman, after italic, after /[.!?…]/, not after /(?&usage)|(?&grammar)/]
    | /(?P<author>(?&known)|(?&surname)),? (?P<work>(?&title))(?&at)/ [roman]
expand author by <sources.txt>

field xref /\((?:[вВ]о? \d+(?:-м)? знач\.|[сС]м\. [^()]*)\)/ | /(?&sense_path)/ [bold, after /\([^()]*/]
field pos(morphological)          /^(?&part_of_speech)/ [first]
field phrase(idiom)               [bold] | [spaced or italic, after /(?&tilde)/]
field usage(spaced-specification) /^(?&usage)/ [spaced] | /^(?=\w \w )(?&usage)/
field usage(specification)        /(?<=^[\s.]*)(?:(?&usage)|(?&parenthesis)|(?:Только|Обычно) (?:мн|ед)\.)/ [not after xref]
field phrase(collocation)         [spaced, first] | [italic, first, before /\p{Lu}/, not before source]

# The editors' own examples have no source. A traverse parts them from the quotations.
field example /(?:\[[^\[\]]*\] )?[^\s.].*[^\s,;]/ [after traverse, before source]
field example [italic, before source] | /[^\s.].*[^\s,;]/ [after source, before source]
field example(editorial) [italic, not after /[\p{Ll}(]/] | /(?<=\p{Ll}{4}\. )\p{Lu}.*/ [before traverse]
field def(gloss) rest around xref

group citation of example with source
group subentry(idiom)       of idiom       with usage, gloss, example, traverse, citation
group subentry(collocation) of collocation with usage, gloss, example, traverse, citation
group segment(idioms) of tilde with subentry, idiom

in variants
field variant [bold or italic or spaced]
field note rest around variant

in etymology
field etymon /.*[^.,]/ [bold or italic]
field etym rest around etymon
