grammar Music;

command
    : 'play' '(' artist (',' artist)* ')'
    | 'add' '(' artist ',' 'list' '(' STRING ')' ')'
    | 'find' '(' subject ')'
    | 'volume' '(' NUMBER ')'
    | 'both' '(' 'left' '(' level ')' ',' 'right' '(' level ')' ')'
    | 'stop' '(' 'all' ')'
    ;
artist: 'artist' '(' STRING ')';
subject: 'genre' '(' NAME ')' | 'topic' '(' NAME ')';
level: 'level' '(' NUMBER ')';

NUMBER: [0-9]+;
NAME: [a-z_]+;
STRING: '"' ~'"'* '"';
SPACE: ' ' -> skip;
