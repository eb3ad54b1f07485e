# Webster 1913. Paragraphs of other kinds may stand between the senses, and have letters of their own.

aside collocation from /(?:-- )?\w/ [opens paragraph(narrow), bold] with entries from [bold, after /--|\n/]
aside synonyms from /Syn\b/ [opens paragraph, bold]
aside run-on from /(?<=[\s.\]-])- \w|--\w/ [headword] led by "-" with entries from [headword]
aside run-on from [opens paragraph, headword] with entries from [headword]
aside conversion from /-- (?=(?:n|a|adj|adv|v|prep)\.)/ [after /[.\]]/, before italic]
aside note from /[^(\[\d]/ [opens paragraph(plain), not headword, not bold]
aside note from [opens paragraph(narrow)]

first markers may be unprinted
level "1." [bold] | likely [opens paragraph]
level "(a)" [italic, not after /\d|&|\band|\bor/]
no marker [after smallcaps, after /\w/, before /[.,;]/]    # See LATCH (b).

define brackets = /\[(?:[^\[\]]|\[[^\[\]]*\])*\]/

in head
field headword [headword] norm without /[*"`]/
in run-on-head
field derivative [headword] norm without /[*"`]/
in collocation-head
field phrase [bold]

in head, run-on-head, collocation-head
field domain /\(\p{Lu}[\p{L}. &]*\)/
field pron   /\((?![a-z]\))[^()]*\)/ [after headword or derivative or phrase]
field respelling /\([^()]*\)/ [after inflection]
field pos    /(?!pl\.)(?:\p{Ll}+\.[ &,]*)+/ [italic, not before "of"]
field inflections /\[(?:imp|p\.|Compar|pl\.)[^\]]*\]/ split as forms
field form_label /(?:\p{Lu}\. )?pl\./ [before smallcaps]
field inflection [smallcaps, after form_label]
field usage  /\[(?:Obs|R)\.\]/
field etym   /(?&brackets)/ split as origin

in forms
field inflection [smallcaps]
field form_label [italic]
field respelling /^\([^()]*\)/ [after inflection]
in origin
field xref [smallcaps]

in senses, collocation, run-on
field synonyms /Syn\. --.*/
field author /^[\p{Lu}\d].*/ [italic, after /[.!?”\]]/, before /\n|$| “| --/]
field quote  /.+/ [in paragraph(quotation)]
field inline_quote /(?<=^|[.\]] )“[^“”]*”/
field note(variants) /\[(?:Written|Also|Spel)[^\[\]]*\]/
field usage  /\[[^\[\]]*\]/
field domain /^\(\p{Lu}[^()]*\)/
field xref   [smallcaps]
field example /(?<=[;:,] )as, (?:(?!; --|; as,)[^.\n]|\.(?! \p{Lu}))*/
field def rest around xref, example

in synonyms
field xref [smallcaps]
field synonyms rest around xref
in note
field xref [smallcaps]
field note rest around xref

parse head with _head
parse senses with _sense_body
parse all of collocation, synonyms, run-on, conversion, note with _closing_part+
