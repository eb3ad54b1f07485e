# A number or a letter in parentheses refers to a sense, and opens none.
no marker [after /\([^()\n]{0,100}/, before /(?<=\))|[^()\n]{0,100}\)/, not opens paragraph]

define parenthesis = /\((?:[^()\n]|\([^()\n]*\))*\)/
define step        = /\b(?:[IVX]+|\d{1,2}|[A-Ha-zα-ω])\b°?\.?/
define sense_path  = /(?&step)(?:,? (?&step)){0,5}/
define spaced_out  = /(?<!\w)\p{L}(?: \p{L}){2,}(?!\w)/     # letter-spacing typed as blanks
