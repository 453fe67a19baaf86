// CLang, the language in which a coach advises a team of simulated RoboCup soccer players.
//
//   ((bpos (half opp)) (do (player our {9 10}) (shoot) (hold)))
//   (definer "Wing" (left-quarter (field)))
//
// Distances are in meters. The center spot is (pt 0 0), x grows toward the opponent's goal
// and y toward our right.
grammar clang;

start
    : statement EOF
    ;

statement
    : '(' condition directive+ ')'      // advice that applies while the condition holds
    | '(' 'definec' name condition ')'  // names a condition
    | '(' 'definer' name region ')'     // names a region
    ;

condition
    : '(' 'true' ')'
    | '(' 'false' ')'
    | '(' 'bpos' region ')'              // the ball is in the region
    | '(' 'bowner' players ')'           // one of the players has the ball
    | '(' 'playm' playMode ')'
    | '(' 'ppos-any' players region ')'  // one of the players is in the region
    | '(' 'ppos-none' team region ')'    // nobody of the team is in the region
    | '(' 'and' condition+ ')'
    | '(' 'or' condition+ ')'
    | '(' 'not' condition ')'
    | name
    ;

directive
    : '(' 'do' players action+ ')'
    | '(' 'dont' players action+ ')'
    ;

action
    : '(' 'pos' region ')'      // move there
    | '(' 'home' region ')'     // take it as the default position
    | '(' 'pass' region ')'
    | '(' 'pass' players ')'
    | '(' 'dribble' region ')'
    | '(' 'clear' region ')'
    | '(' 'shoot' ')'
    | '(' 'hold' ')'
    | '(' 'intercept' ')'
    | '(' 'mark' players ')'
    | '(' 'markl' players ')'   // block the line from the ball to the players
    | '(' 'markl' region ')'
    | '(' 'oline' region ')'    // set the offside trap
    | '(' 'tackle' players ')'
    ;

players
    : '(' 'player' team '{' uniform+ '}' ')'
    | '(' 'player-except' team '{' uniform+ '}' ')'
    | '(' 'player-range' team number number ')'
    ;

// A shirt number. 1 is the goalkeeper and 0 stands for the whole team. A variable stands for
// the same player throughout a statement.
uniform
    : number
    | 'X'
    | 'Y'
    ;

team
    : 'our'
    | 'opp'
    ;

region
    : '(' 'field' ')'
    | '(' 'half' team ')'
    | '(' 'midfield' ')'
    | '(' 'midfield' team ')'
    | '(' 'penalty-area' team ')'
    | '(' 'goal-area' team ')'
    | '(' 'near-goal-line' team ')'
    | '(' 'from-goal-line' team number number ')'      // least and greatest distance
    | '(' 'left' region ')'
    | '(' 'right' region ')'
    | '(' 'left-quarter' region ')'
    | '(' 'right-quarter' region ')'
    | '(' 'rec' point point ')'                        // opposite corners
    | '(' 'tri' point point point ')'
    | '(' 'circle' point number ')'                    // center and radius
    | '(' 'arc' point number number number number ')'  // center, two radii, start angle, span
    | '(' 'reg' region+ ')'                            // union
    | '(' 'reg-exclude' region region ')'              // the first without the second
    | '(' 'null' ')'
    | point
    | name
    ;

point
    : '(' 'pt' number number ')'
    | '(' 'pt' 'ball' ')'
    | '(' 'pt' players ')'
    | '(' 'front-of-goal' team ')'
    | '(' 'from-goal' team number ')'
    | '(' 'pt-with-ball-attraction' point point ')'  // a base, and the ball's pull on x and y
    | '(' point '+' point ')'
    | '(' point '-' point ')'
    ;

playMode
    : 'play_on'
    | 'bko'                // before kick-off
    | 'time_over'
    | 'ko_our' | 'ko_opp'  // kick-off
    | 'ki_our' | 'ki_opp'  // kick-in
    | 'fk_our' | 'fk_opp'  // free kick
    | 'ck_our' | 'ck_opp'  // corner kick
    | 'gk_our' | 'gk_opp'  // goal kick
    | 'gc_our' | 'gc_opp'  // goalkeeper's catch
    | 'ag_our' | 'ag_opp'  // after a goal
    ;

number
    : NUMBER
    ;

name
    : NAME
    ;

NUMBER : '-'? [0-9]+ ('.' [0-9]+)? ;
NAME   : '"' ~["\r\n]+ '"' ;
SPACE  : [ \t\r\n]+ -> skip ;
