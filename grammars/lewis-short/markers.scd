# Lewis and Short. A marker is bold, or follows a dash. Without fonts, its neighbours are all the evidence there is.

include "citations.patterns"
include "head.patterns"
list author = <sources.txt>

define dash     = /— ?[*†‡]*/
define bridge   = /—\p{Lu}[^—:;\d]{0,40}[,.]|Hence,|Derivv?\.,?|Esp\.,?/     # as in "—Hence, II."
define pause    = /[.,:!*†☞)\]]/
define citation = /\d,|§|\b(?:\p{Lu}|v|p|cf|no|id|ib|i|art)\.|(?&author)(?&title)|\b(?:v\.|cf\.) [\w\p{M}-]+,/
define heading  = /[*†‡ ]*(?!(?&author)(?&title) \d+,)(?:(?:\p{Lu}\. |A |\()?\p{Lu}[\p{Ll}\p{M}]|A \p{Ll}|[IVX]+\. )/
define word     = /[*†‡ ]*[(=]?(?:\p{L}[\p{L}\p{M}-]{2}|A \p{Ll})/

first markers may be unprinted

level "I." [bold]
    | [plain, after /(?&dash)/] | likely [after /(?&dash)/]
    | likely [plain, after /(?&pause)/, not after /(?&citation)/, before /(?&heading)/]
    | likely [plain, after /(?&bridge)/, not after /(?&citation)/, before /(?&word)/]
    | maybe  [plain, after /(?&pause)/, not after /(?&citation)/, before /(?&word)/]
level "A." [bold]
    | [plain, after /(?&dash)/, not before "a."] | likely [after /(?&dash)/, not before "a."]
    | likely [plain, after /(?&pause)/, not after /(?&citation)/, before /(?&heading)/]
    | likely [plain, after /(?&bridge)/, not after /(?&citation)/, before /(?&word)/]
    | maybe  [plain, after /(?&pause)/, not after /(?&citation)/, before /(?&word)/]
level "1." [bold]
    | [plain, after /(?&dash)/] | likely [after /(?&dash)/]
    | likely [plain, after /(?&pause)/, not after /(?&citation)/, before /(?&heading)/]
    | likely [plain, after /(?&bridge)/, not after /(?&citation)/, before /(?&word)/]
    | maybe  [plain, after /(?&pause)/, not after /(?&citation)/, before /(?&word)/]
level "a." [bold, not after /\bi\./, not before "e."]
    | [plain, after /(?&dash)/] | likely [after /(?&dash)/]
    | likely [plain, after /(?&pause)/, not after /(?&citation)/, before /(?&heading)/]
    | likely [plain, after /(?&bridge)/, not after /(?&citation)/, before /(?&word)/]
level "(α)"

in head
field headword [bold, first]
field headword /[†‡* ]*[\w\p{M}-]+/ [plain, first]
field variant    /\([\w\p{M}-]{2,20}\)/ [after headword]
field inflection /(?&endings)/ [not italic, not bold, after headword or variant, after ","]
field gender     /(?&gender)/   [italic or plain]
field pos        /(?&category)/ [italic or plain]
field etym       /\[[^\[\]]*\]/ split as origin

in senses, origin
field source /(?P<author>(?&author))(?P<work>(?&title)) ?(?P<place>(?&passage))|id\. ib\./
field source /(?<=^(?:; (?&passage))*; )(?P<place>(?&passage))/ [after source]
expand author by <sources.txt>

in senses
field gramcode /^(?&term)(?: (?&term))*$/ [italic]
field place    /^(?&part)$/ [italic]
field def(gloss) [italic, after /[,?!]/, before source]
field quote /(?<=: |\bso, )(?!so, |cf\. )[^:]*[,?!]$/ [before source or gloss]
field def [italic]
group citation of quote with gloss, source

parse head with _head
parse senses with _sense_body
