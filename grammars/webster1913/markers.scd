# Webster 1913. Paragraphs of other kinds may stand between the senses, and have letters of their own.

aside collocation from [opens paragraph(narrow), bold] led by "--" with entries from [bold, after /--|\n/] led by "--"
aside synonyms from /Syn\b/ [opens paragraph, bold]
aside run-on from [headword, after /-/] led by /--?/ with entries from [headword, after /-/] led by /--?/
aside note from /[^(\[\d]/ [opens paragraph(plain), not headword, not bold]
aside note from [opens paragraph(narrow)]

first markers may be unprinted
level "1." [bold]
level "(a)" [italic, not after /\d|&|\band|\bor/]

define brackets = /\[(?:[^\[\]]|\[[^\[\]]*\])*\]/

in head
field headword [headword] norm without /[*"`]/
in run-on-head
field derivative /(?:--? )?\K.+/ [headword] norm without /[*"`]/
in collocation-head
field phrase [bold]

in head, run-on-head, collocation-head
field domain /\(\p{Lu}[^()]*\)/ [not italic]
field pron   /\([^()]*\)/ [after headword or derivative or phrase]
field pos    /(?:\p{Ll}+\.[ &,]*)+/ [italic, not before "of"]
field inflections /\[(?:imp|p\.|Compar|pl\.)[^\]]*\]/
field usage  /\[(?:Obs|R)\.\]/
field etym   /(?&brackets)/

in senses, collocation, run-on
field synonyms /Syn\. --.*/
field author [italic, last, after /[.!?”\]]/]
field quote  /.+/ [in paragraph(quotation)]
field usage  /\[[^\[\]]*\]/
field domain /^\(\p{Lu}[^()]*\)/
field xref   [smallcaps]
field example /\bas, .*/
field def rest around xref, example

in synonyms
field xref [smallcaps]
field synonyms rest around xref
in note
field xref [smallcaps]
field note rest around xref

parse head with _head
parse senses with _sense_body
parse all of collocation, synonyms, run-on, note with _closing_part+
