// Commands for a home-automation system, as function calls with Portuguese names.
//
//   ligar(luz, cozinha); ajustar(termostato, sala, 21.5)
//   se (temperatura(quarto) > 27 && presenca(quarto)) { ligar(ventilador, quarto) }
grammar casa;

programa
    : instrucao (';' instrucao)* EOF
    ;

instrucao
    : comando
    | 'se' '(' condicao ')' bloco ('senao' bloco)?  // if, else
    | 'apos' '(' numero ',' unidade ')' bloco       // after a delay
    ;

bloco
    : '{' comando (';' comando)* '}'
    ;

// Where no place is given, the controller takes the room in which the command was spoken.
comando
    : 'ligar' '(' aparelho (',' local)? ')'               // switch on
    | 'desligar' '(' aparelho (',' local)? ')'            // switch off
    | 'abrir' '(' abertura (',' local)? ')'               // open
    | 'fechar' '(' abertura (',' local)? ')'              // close
    | 'trancar' '(' abertura (',' local)? ')'             // lock
    | 'ajustar' '(' aparelho (',' local)? ',' numero ')'  // set, in the device's own unit
    ;

// Earlier alternatives bind tighter.
condicao
    : '!' condicao
    | condicao '&&' condicao
    | condicao '||' condicao
    | '(' condicao ')'
    | medida '(' comodo ')' comparador numero
    | 'presenca' '(' comodo ')'                // somebody is in the room
    | 'aberto' '(' abertura (',' comodo)? ')'  // it is open
    | 'chuva' '(' ')'                          // it is raining
    | 'noite' '(' ')'                          // it is night
    ;

medida
    : 'temperatura'
    | 'umidade'
    ;

comparador
    : '>'
    | '<'
    ;

// One room, several rooms or the whole house.
local
    : comodo
    | '[' comodo (',' comodo)+ ']'
    | 'casa'
    ;

// Rooms.
comodo
    : 'sala' | 'sala_de_jantar' | 'cozinha' | 'quarto' | 'quarto_das_criancas'
    | 'quarto_de_hospedes' | 'suite' | 'banheiro' | 'lavabo' | 'escritorio' | 'biblioteca'
    | 'corredor' | 'lavanderia' | 'despensa' | 'garagem' | 'varanda' | 'jardim' | 'quintal'
    | 'porao' | 'sotao' | 'salao_de_jogos'
    ;

// Devices that are switched and set.
aparelho
    : 'luz' | 'abajur' | 'ventilador' | 'ar_condicionado' | 'aquecedor' | 'termostato'
    | 'umidificador' | 'purificador' | 'exaustor' | 'tv' | 'som' | 'projetor' | 'cafeteira'
    | 'forno' | 'lava_loucas' | 'lava_roupas' | 'aspirador' | 'irrigador' | 'alarme' | 'camera'
    ;

// Things that open and close.
abertura
    : 'porta' | 'janela' | 'cortina' | 'persiana' | 'portao' | 'toldo' | 'claraboia'
    ;

unidade
    : 'segundos'
    | 'minutos'
    | 'horas'
    ;

numero
    : NUMERO
    ;

NUMERO : '-'? [0-9]+ ('.' [0-9]+)? ;
ESPACO : [ \t\r\n]+ -> skip ;
