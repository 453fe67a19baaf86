// A graph in table form, in list form, or both. Line ends matter only in that they end a word.
grammar UnlGraph;

graph       : (relation | words | LINKS)* EOF ;
relation    : WORD ID? '(' node (',' | ';') node ')' ;
words       : WORDS (node ','?)* '[/W]' ;
node        : uw ATTRIBUTE* (ID ATTRIBUTE*)? | ID ATTRIBUTE* ;
uw          : STRING | WORD restriction? ;
restriction : '(' (restriction | WORD | STRING | ID | ATTRIBUTE | ',' | ';')* ')' ;

WORDS     : '[W' ID? ']' ;
LINKS     : '[R]' .*? '[/R]' ;
STRING    : '"' ('\\' ~[\r\n] | ~["\\\r\n])* '"' ;
ID        : ':' [A-Za-z0-9]+ ;
ATTRIBUTE : '.@' [\p{L}\p{N}_-]+ ;
WORD      : LETTER+ (' '+ LETTER+)* ;
SPACE     : [\p{White_Space}]+ -> skip ;
OTHER     : . ;

fragment LETTER : ~[(),;:."[\]{}\p{White_Space}] | '.' {_input.LA(1) != '@'}? ;
