# A bold headword, and its homonym index before or after it.
include "headwords.patterns"

field homonym  /\d+/ [superscript] | /(?&index)/
field usage(time) "†"
field headword /(?:(?! (?&numbered))[^\d¹²³⁴⁵⁶⁷⁸⁹,])+/ [bold, first] | [bold, after homonym or time, not after /\p{L}.*/]
