// The files of a transfer grammar. The first three start rules follow figures 5.2, 5.7 and 5.8 of
// Agustini (1997); docs/transfer.md says what is settled differently.
grammar Resources;

treeGrammar : (declaration | namedTree)* EOF ;
structuralDictionary : 'DicEstrutural' structure* EOF ;
bilingualDictionary : 'DicBilingue' (defaults | imported | entry)* EOF ;
morphology : (numbers | contraction | particles | tags | forms | row)* EOF ;

declaration
  : kind='start' node (',' node)* ';'
  | kind=('head' | 'shared') name (',' name)* ';'
  | kind='node' node ';'
  ;
namedTree : name (':' | ';') node ';'? ;
node : (name (mark | ':' word)? | STRING) constraint* ('(' node+ ')')? ;
mark : ANCHOR | '↓' | '!' | '*' ;

constraint : features | restriction ;
features : '[' (side=ID? equation ((';' | ',') equation)*)? ']' ;
equation
  : name (',' name)* (op=('=' | '!=') (VARIABLE | REFERENCE | atom ('|' atom)*))?
  | sign=('+' | '-') name
  ;
atom : word | '+' | '-' ;
restriction : '{' op=('=' | '!=') '(' word (',' word)* ')' '}' ;

structure : name pair WEIGHT? ';'? ;
pair : '(' node ',' node ')' ('::' '(' (link (',' | ';')?)* ')')? ;
link : negated='!'? address ':' address constraint* ;
address : REFERENCE | name ;

defaults : 'default' name features ';' ;
imported : 'import' name wordClass=name features? WEIGHT? ('=' use (',' use)*)? ';' ;
entry : name source=lexeme ':' target=lexeme WEIGHT? ('=' use (',' use)*)? ';' ;
lexeme : (word | '*') features? ;
use : (name | pair) condition* WEIGHT? ;
condition : onTarget='>'? address ':' (constraint+ | word) ;

numbers : 'numbers' decimal=STRING grouping=STRING ';' ;
contraction : 'contraction' word '=' word word+ ';' ;
particles : 'particles' word+ ';' ;
tags : 'import' name STRING features? WEIGHT? ';' ;
forms : 'forms' name features+ ';' ;
row : name lemmas+=word+ ':' cells+=word+ ';' ;

word : name | STRING | HASHED ;
name
  : ID | 'start' | 'head' | 'shared' | 'node' | 'default' | 'numbers' | 'contraction' | 'forms'
  | 'import' | 'particles'
  ;

ANCHOR : '◇' | '◊' | '⋄' | '<>' ;
WEIGHT : '@' [0-9]+ ('.' [0-9]+)? ;
VARIABLE : '?' ID ;
REFERENCE : '$' ID ;
HASHED : '#' ID ;
ID : [\p{L}\p{N}_~] [\p{L}\p{M}\p{N}_~'\-]* ;
STRING : ["“] ~["”\n]* ["”] ;
COMMENT : ('//' ~[\n]* | '/*' .*? '*/') -> skip ;
SPACE : [\p{White_Space}\u200B\uFEFF\u001A]+ -> skip ;
