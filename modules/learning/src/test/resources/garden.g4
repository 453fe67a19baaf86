// Orders for a garden robot: a small language with a list, a subtype and literals.
grammar garden;

order
    : '(' 'water' area ')'
    | '(' 'mow' area ')'
    | '(' 'wait' number ')'
    | '(' 'move' area area ')'
    | '(' 'all' order+ ')'
    | '(' 'on' day order ')'
    | 'stop'
    ;

area
    : '(' 'north' area ')'
    | '(' 'south' area ')'
    | '(' 'lawn' owner ')'
    | '(' 'bed' number ')'
    | '(' 'plot' number number ')'
    | place
    ;

place : 'shed' | 'pond' | '(' 'gate' owner ')' ;
owner : 'mine' | 'theirs' ;
day : 'sunday' | 'stop' ;
number : DIGITS ;

DIGITS : [0-9]+ ;
SPACE : ' '+ -> skip ;
