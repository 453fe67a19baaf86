// CLang with every number masked as NUMBER and every name as IDENT, as in Silveira 2010.
//
// This is plain BNF, with one alternative for each operator and arity in the corpus, because
// the experiments transform productions. examples/coach/clang.g4 is the one to use elsewhere.
//
// A grammar name cannot hold a hyphen. Load this file as text; to generate a parser from it,
// copy it to clang_masked.g4, since the ANTLR tool wants the two names to agree.
grammar clang_masked;

start
    : statement EOF
    ;

statement
    : '(' 'definec' ident condition ')'
    | '(' 'definer' ident region ')'
    | '(' condition directive ')'
    ;

condition
    : '(' 'and' condition condition ')'
    | '(' 'and' condition condition condition ')'
    | '(' 'bowner' player ')'
    | '(' 'bpos' region ')'
    | '(' 'not' condition ')'
    | '(' 'or' condition condition condition ')'
    | '(' 'or' condition condition condition condition condition ')'
    | '(' 'or' condition condition condition condition condition condition ')'
    | '(' 'playm' playMode ')'
    | '(' 'ppos-any' player region ')'
    | '(' 'ppos-none' team region ')'
    | '(' 'true' ')'
    | ident
    ;

directive
    : '(' 'do' player action ')'
    | '(' 'dont' player action ')'
    ;

action
    : '(' 'clear' region ')'
    | '(' 'dribble' region ')'
    | '(' 'home' region ')'
    | '(' 'intercept' ')'
    | '(' 'pass' region ')'
    | '(' 'pass' player ')'
    | '(' 'pos' region ')'
    | '(' 'shoot' ')'
    ;

player
    : '(' 'player' team uniforms ')'
    | '(' 'player-except' team uniforms ')'
    | '(' 'player-range' team number number ')'
    ;

region
    : '(' 'circle' point number ')'
    | '(' 'field' ')'
    | '(' 'from-goal-line' team number number ')'
    | '(' 'goal-area' team ')'
    | '(' 'half' team ')'
    | '(' 'left' region ')'
    | '(' 'left-quarter' region ')'
    | '(' 'midfield' ')'
    | '(' 'midfield' team ')'
    | '(' 'near-goal-line' team ')'
    | '(' 'penalty-area' team ')'
    | '(' 'rec' point point ')'
    | '(' 'reg' region region ')'
    | '(' 'reg-exclude' region region ')'
    | '(' 'right' region ')'
    | '(' 'right-quarter' region ')'
    | ident
    | point
    ;

point
    : '(' 'from-goal' team number ')'
    | '(' 'front-of-goal' team ')'
    | '(' 'pt' player ')'
    | '(' 'pt' 'ball' ')'
    | '(' 'pt' number number ')'
    | '(' 'pt-with-ball-attraction' point point ')'
    | '(' point '+' point ')'
    ;

uniforms
    : '{' number '}'
    | '{' number number '}'
    | '{' number number number '}'
    | '{' number number number number '}'
    ;

team
    : 'our'
    | 'opp'
    ;

playMode
    : 'play_on'
    | 'bko'
    | 'ag_our'
    | 'ag_opp'
    | 'ck_our'
    | 'fk_our'
    | 'gc_our'
    | 'gk_our'
    | 'ki_our'
    | 'ko_our'
    ;

number
    : 'NUMBER'
    ;

ident
    : 'IDENT'
    ;

SPACE : [ \t\r\n]+ -> skip ;
