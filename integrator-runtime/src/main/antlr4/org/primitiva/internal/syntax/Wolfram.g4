// Wolfram syntax, for rules and integrands alike. An expression is a flat chain of operands and operators, which keeps
// the parser shallow and nearly free of lookahead. Operator.java holds the precedences.
grammar Wolfram;

@lexer::members {
    private boolean endsOperand() {
        int ahead = 1;
        while (Character.isWhitespace(_input.LA(ahead))) {
            ahead++;
        }
        return ";,)]}<>=".indexOf(_input.LA(ahead)) >= 0;
    }
}

whole : expression EOF ;

expression : operand link* ;

link
    : infix=(INFIX | PACKAGE_INFIX | '+' | '-') operand
    | primary suffix*                    // multiplication by a space
    | ampersand='&' suffix*
    | semicolon=';' operand?
    ;

operand : prefixes+=('+' | '-' | '!')* primary suffix* ;

primary
    : atom=(NUMBER | NAME | PATTERN | SLOT | STRING | PACKAGE_ATOM)
    | '(' expression ')'
    | '{' sequence '}'
    ;

suffix
    : '[' (part='[' sequence ']' | sequence) ']'
    | mark=('\'' | '!' | PACKAGE_SUFFIX)
    ;

sequence : (expression (',' expression)*)? ;

INFIX
    : '*' | '/' | '^' | '?' | '@' | '@@' | '/@'
    | '==' | '!=' | '<' | '<=' | '>' | '>=' | '===' | '=!=' | '&&' | '||' | '\u2208'
    | '|' | ':' | '/;' | '->' | ':>' | '/.' | '//.' | '//' | '=' | ':='
    ;

// Only listings may hold these. Before an operand, ++ and -- are two signs.
PACKAGE_INFIX : '+=' | '-=' | '*=' | '/=' | '@@@' | ';;' | '<>' | '\u22C6' ;
PACKAGE_SUFFIX : ('++' | '--') {endsOperand()}? ;
PACKAGE_ATOM : NAME '::' NAME | (NAME '`')+ NAME | '##' DIGIT* ;

NUMBER : (DIGIT+ ('.' DIGIT*)? | '.' DIGIT+) ('*^' '-'? DIGIT+)? ;
PATTERN : NAME? ('_.' | '_' '_'? '_'? NAME?) ;
NAME : LETTER (LETTER | DIGIT)* ;
SLOT : '#' DIGIT* ;
STRING : '"' ('\\' . | ~["\\])* '"' ;
COMMENT : '(*' (COMMENT | .)*? '*)' -> channel(HIDDEN) ;
SPACE : [ \t\r\n\f]+ -> skip ;
STRAY : . ;

fragment DIGIT : [0-9] ;
fragment LETTER : [A-Za-z$\u0391-\u03A9\u03B1-\u03C9] | '\\[' [A-Za-z]+ ']' ;
