# A number or a letter in parentheses refers to a sense, and opens none.
no marker [after /\([^()\n]{0,100}/, before /(?<=\))|[^()\n]{0,100}\)/, not opens paragraph]

define parenthesis = /\((?:[^()\n]|\([^()\n]*\))*\)/
define sense_path  = /(?:[IVX]+|\d+°?|[A-Ha-zα-ω])\b\.?(?:,? (?:[IVX]+|\d+°?|[A-Ha-zα-ω])\b\.?){0,5}/
define spaced_out  = /(?<!\w)\p{L}(?: \p{L}){2,}(?!\w)/     # letter-spacing typed as blanks
