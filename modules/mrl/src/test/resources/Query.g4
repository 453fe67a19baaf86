// A model-written query language, in the manner of published grammars: its names are identifiers,
// its precedence is a chain of rules, and any one corpus uses little of it.
grammar Query;

options { caseInsensitive = true; }

script    : statement (';' statement)* ';'? EOF ;
statement : select | insert | update | delete ;
select    : 'SELECT' ('DISTINCT' | 'ALL')? column (',' column)* 'FROM' source where? order? limit? ;
insert    : 'INSERT' ('OR' ('REPLACE' | 'IGNORE'))? 'INTO' name 'VALUES' '(' or (',' or)* ')' ;
update    : 'UPDATE' ('OR' ('REPLACE' | 'IGNORE'))? name 'SET' name '=' or where? limit? ;
delete    : 'DELETE' 'FROM' name where? order? limit? ;
column    : '*' | or ('AS' name)? ;
source    : name ('AS' name)? | '(' select ')' ;
where     : 'WHERE' or ;
order     : 'ORDER' 'BY' or ('ASC' | 'DESC')? ;
limit     : 'LIMIT' NUMBER ;
or        : and ('OR' and)* ;
and       : test ('AND' test)* ;
test      : sum (('=' | '<' | '>' | 'LIKE') sum)* ;
sum       : atom (('+' | '-') atom)* ;
atom      : NUMBER | STRING | name | name '(' column ')' | '(' or ')' ;
name      : NAME | 'ORDER' ;

NAME   : [A-Z_] [A-Z_0-9]* ;
NUMBER : [0-9]+ ;
STRING : '\'' (~'\'' | '\'\'')* '\'' ;
SPACE  : [ \n]+ -> skip ;
