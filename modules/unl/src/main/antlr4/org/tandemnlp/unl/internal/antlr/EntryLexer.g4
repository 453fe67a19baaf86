// One line of a dictionary. Each field has a mode, since the headword and the UW are not escaped.
lexer grammar EntryLexer;

HEADWORD : '[' .+? ']' BLANK* '{' ~[{}]* '}' BLANK* -> mode(MEANING) ;
OTHER    : . ;

fragment BLANK : [\p{White_Space}] ;

mode MEANING;
UW       : '"' .*? '"' BLANK* '(' -> mode(TAIL), pushMode(FEATURES) ;
NO_UW    : . -> type(OTHER) ;

mode FEATURES;
OPEN   : '(' -> pushMode(FEATURES) ;
CLOSE  : ')' -> popMode ;
COMMA  : ',' ;
TEXT   : '"' ~["]* '"' | ~[(),"]+ | '"' ;

mode TAIL;
// Published dictionaries have stray closing brackets here.
FILLER  : (BLANK | ')')+ -> skip ;
RANKS   : '<' ~[<>,]* ',' ~[<>,]* ',' ~[<>,]* '>' ;
COMMENT : ';' ~[\n]* ;
STRAY   : . -> type(OTHER) ;
