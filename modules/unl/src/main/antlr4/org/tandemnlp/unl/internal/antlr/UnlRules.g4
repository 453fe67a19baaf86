// Transformation, disambiguation and affixation rules.
grammar UnlRules;

@lexer::members { private int depth; }

statement
  : side ':=' side? END        # transformation
  | side '=' NAME END          # disambiguation
  | STRING ':=' content END    # wildcard
  ;

side     : item (','? item)* ;
item     : sign=('^' | '+' | '-')? unit | '{' side ('|' side)* '}' ;
unit     : label=(NAME | REGEX | INDEX)? OPEN content (SEMICOLON content)* CLOSE ;
content  : (piece (',' piece)*)? ;
piece    : element | unit+ ;

element
  : '+'? NAME OPEN inflection (SEMICOLON inflection)* SEMICOLON? CLOSE    # paradigm
  | NAME ':=' affix                                                       # namedAffix
  | '!' NAME                                                              # inflect
  | INDEX (('&' INDEX)+ | PART)?                                          # index
  | PART OPEN content CLOSE                                               # part
  | sign='^'? '{' content ('|' content)* '}'                              # choice
  | sign=('^' | '+' | '-')? NAME '=' value                                # pair
  | sign=('^' | '+' | '-')? '>'? NAME                                     # flag
  | sign=('^' | '+' | '-' | '?')? text=(STRING | HEADWORD | UW | REGEX)   # field
  | edit                                                                  # change
  ;

value      : '&'? NAME | INDEX | STRING | REGEX | '*' ;
inflection : tag ('&' tag)* ':=' affix (',' affix)* ;
tag        : not='^'? NAME ;
affix      : edit | STRING | NAME ;
edit       : left=operand? op=('>' | '<' | '>>' | '<<' | ':') right=operand? | HEADWORD '+' ;
operand    : STRING | NAME | HEADWORD ;

// A feature of a dictionary entry that holds affixation rules.
entryRule : element EOF ;

OPEN      : '(' { depth++; } ;
CLOSE     : ')' { depth--; } ;
// Outside brackets a semicolon ends the rule, and the rest of its line is a comment.
END       : ';' {depth <= 0}? ~[\r\n]* ;
SEMICOLON : ';' ;
STRING    : '"' ('\\' ~[\r\n] | ~["\\\r\n])* '"' ;
UW        : '[[' ~[\r\n]*? ']]' ;
HEADWORD  : '[/' ('\\' ~[\r\n] | ~[/\\\r\n])+ '/]' | '[' ~[[\]\r\n]* ']' ;
REGEX     : '/' ('\\' ~[\r\n] | ~[/\\\r\n])+ '/' ;
INDEX     : ('%' [\p{L}\p{N}_]+)+ ;
PART      : '#' [0-9]+ ;
NAME      : '#'? [\p{L}\p{N}_]+ | '@' [\p{L}\p{N}_-]+ ;
SPACE     : [\p{White_Space}]+ -> skip ;
OTHER     : . ;
