// LaTeX's math mode, grouped as TeX groups it: rows of boxes with scripts. A digit is a token of its own, as \frac12
// needs. What a row means depends on its names and its spacing, so that is left to Expression.java.
grammar Latex;

whole : row EOF ;

row : above=run (OVER below=run)? ;

run : script* item* ;                    // scripts with nothing before them, as in _2F_1

item : (operand | mark=(SIGN | MARK | SPACE)) script* ;

script : place=('^' | '_') argument | PRIME ;

argument : SPACE* (SIGN operand? | operand) ;

operand
    : atom=(DIGIT | LETTER | COMMAND | SLOT)
    | first=LBRACE row RBRACE
    | first=OPEN row last=CLOSE
    | first=BEGIN row END
    | first=ROOT row CLOSE argument
    | first=UNARY argument
    | first=BINARY argument argument
    ;

IGNORED
    : ( [ \t\r\n\f\u00a0\u2009\u200b\u2061\u2062\ufeff]+
      | '\\' ('limits' | 'nolimits' | ('display' | 'text' | 'script' | 'scriptscript') 'style' | 'nonumber' | 'notag')
      | '\\' ([lL] 'arge' | 'LARGE' | [hH] 'uge' | 'small' | 'normalsize' | 'strut' | 'mathstrut' | '!')
      | '\\' ('tag' '*'? | 'label' | 'color' | 'textcolor' | 'vphantom') BLANK* NAME
      | '\\tag' BLANK* [0-9*]
      | '\\' ('begin' | 'end') BLANK* '{' DISPLAY '*'? '}'
      ) -> skip
    ;

LBRACE : '{' ;
RBRACE : '}' ;
OPEN : (SIZE | LEFT)? OPENER | LEFT (BAR | '.') ;
CLOSE : (SIZE | RIGHT)? CLOSER | RIGHT (BAR | '.') ;
BEGIN : '\\begin' BLANK* ('{array}' BLANK* NAME | NAME) ;
END : '\\end' BLANK* NAME ;
ROOT : '\\sqrt' BLANK* '[' ;
OVER : '\\over' | '\\choose' ;
BINARY : '\\' ([dtcs]? 'frac' | 'nicefrac' | [dt]? 'binom') ;
UNARY
    : '\\' ('sqrt' | 'abs' | 'boxed' | 'operatorname' '*'? | 'mbox' | 'hbox' | 'boldsymbol' | 'bm' | 'Bbb')
    | '\\math' ('rm' | 'it' | 'bf' | 'sf' | 'tt' | 'bb' | 'cal' | 'frak' | 'op' | 'ord' | 'normal')
    | '\\text' ('rm' | 'it' | 'bf' | 'sf' | 'up' | 'normal')?
    ;
SPACE : '\\' ([,;:> \t\r\n] | 'q'? 'quad' | 'space' | ('en' | 'thin' | 'med' | 'thick') 'space' | 'hspace' NAME) | '~' ;
PRIME : ['\u2032] ;
SIGN : [+\-\u2212\u2013] ;
MARK
    : [*/=<>,;:.!?&$\u00b7\u22c5\u00d7\u2264\u2265\u2260\u2208] | '<=' | '>=' | ':=' | '$$'
    | (SIZE | '\\middle' BLANK*)? (BAR | '/')
    | '\\' [()[\]] | '\\\\' ('[' [0-9.]+ [a-z]+ ']')? | '<' '/'? 'math>'
    ;
SLOT : '#' [1-9#] ;                      // only in the layouts of the declarations
DIGIT : [0-9] ;
LETTER : [A-Za-z\u0391-\u03a9\u03b1-\u03c9] ;
COMMAND : '\\' [A-Za-z]+ | [\u222b\u221e] ;
STRAY : '\\'? . ;

fragment BLANK : [ \t\r\n] ;
fragment NAME : '{' ~[{}]* '}' ;
fragment DISPLAY : 'equation' | 'align' 'ed'? | 'gather' 'ed'? | 'display'? 'math' | 'split' | 'multline' | 'eqnarray' ;
fragment BIG : '\\' [bB] 'ig' 'g'? ;
fragment SIZE : BIG 'm'? BLANK* ;
fragment LEFT : ('\\' 'm'? 'left' | BIG 'l') BLANK* ;
fragment RIGHT : ('\\' 'm'? 'right' | BIG 'r') BLANK* ;
fragment BAR : '|' | '\\vert' ;
fragment OPENER : [([] | '\\{' | '\\l' ('brace' | 'brack' | 'paren' | 'floor' | 'ceil' | 'vert') ;
fragment CLOSER : [)\]] | '\\}' | '\\r' ('brace' | 'brack' | 'paren' | 'floor' | 'ceil' | 'vert') ;
