// A language like C. Its "else" dangles: a conflict that LEMON settles by shifting, or with SETTLED by precedence.
%name Curly
%stack_size 2000
%token_class basic VOID|CHAR|INT|LONG|DOUBLE.
%ifdef SETTLED
%nonassoc IF.
%nonassoc ELSE.
%endif
%right ASSIGN ADD_ASSIGN.
%right QUESTION COLON.
%left OROR.
%left ANDAND.
%left BAR.
%left AMP.
%left EQ NE.
%left LT LE GT GE.
%left SHL SHR.
%left PLUS MINUS.
%left STAR SLASH PERCENT.
%right NOT TILDE SIZEOF.
%left INC DEC DOT ARROW LP LBRACKET.

program ::= definitions.
definitions ::= definition.
definitions ::= definitions definition.
definition ::= declaration.
definition ::= specifiers declarator block.
declaration ::= specifiers SEMI.
declaration ::= specifiers variables SEMI.
specifiers ::= qualifiers type.
qualifiers ::= .
qualifiers ::= qualifiers CONST|STATIC|EXTERN|TYPEDEF.
type ::= basic.
type ::= TYPE_NAME.
type ::= STRUCT|UNION NAME.
type ::= STRUCT|UNION tag LBRACE fields RBRACE.
type ::= ENUM tag LBRACE constants RBRACE.
type ::= ENUM tag LBRACE constants COMMA RBRACE.
tag ::= .
tag ::= NAME.
fields ::= declaration.
fields ::= declaration fields.
constants ::= constant.
constants ::= constants COMMA constant.
constant ::= NAME.
constant ::= NAME ASSIGN expr.
variables ::= variable.
variables ::= variables COMMA variable.
variable ::= declarator.
variable ::= declarator ASSIGN initializer.
initializer ::= expr.
initializer ::= LBRACE initializers RBRACE.
initializer ::= LBRACE initializers COMMA RBRACE.
initializers ::= initializer.
initializers ::= initializers COMMA initializer.

// These three call each other before they take a token.
declarator ::= direct.
declarator ::= STAR declarator.
direct ::= NAME.
direct ::= LP declarator RP.
direct ::= array.
direct ::= function.
array ::= direct LBRACKET maybe RBRACKET.
function ::= direct LP RP.
function ::= direct LP parameters RP.
function ::= direct LP parameters COMMA ELLIPSIS RP.
parameters ::= parameter.
parameters ::= parameters COMMA parameter.
parameter ::= specifiers.
parameter ::= specifiers declarator.

block ::= LBRACE items RBRACE.
items ::= .
items ::= items declaration.
items ::= items statement.
statement ::= block.
statement ::= maybe SEMI.
statement ::= NAME COLON statement.
statement ::= IF LP list RP statement.
statement ::= IF LP list RP statement ELSE statement.
statement ::= WHILE LP list RP statement.
statement ::= DO statement WHILE LP list RP SEMI.
statement ::= FOR LP maybe SEMI maybe SEMI maybe RP statement.
statement ::= FOR LP declaration maybe SEMI maybe RP statement.
statement ::= SWITCH LP list RP statement.
statement ::= CASE expr COLON statement.
statement ::= DEFAULT COLON statement.
statement ::= BREAK|CONTINUE SEMI.
statement ::= GOTO NAME SEMI.
statement ::= RETURN maybe SEMI.
statement ::= error SEMI.

maybe ::= .
maybe ::= list.
list ::= expr.
list ::= list COMMA expr.
cast ::= specifiers.
cast ::= cast STAR.
strings ::= STRING.
strings ::= strings STRING.
expr ::= NAME.
expr ::= NUMBER|CHARACTER.
expr ::= strings.
expr ::= LP list RP.
expr ::= LP cast RP expr. [NOT]
expr ::= expr LP maybe RP.
expr ::= expr LBRACKET list RBRACKET.
expr ::= expr DOT|ARROW NAME.
expr ::= expr INC|DEC.
expr ::= INC|DEC expr. [NOT]
expr ::= NOT|TILDE|MINUS|PLUS|STAR|AMP expr. [NOT]
expr ::= SIZEOF expr.
expr ::= expr STAR|SLASH|PERCENT expr.
expr ::= expr PLUS|MINUS expr.
expr ::= expr SHL|SHR expr.
expr ::= expr LT|LE|GT|GE expr.
expr ::= expr EQ|NE expr.
expr ::= expr AMP expr.
expr ::= expr BAR expr.
expr ::= expr ANDAND expr.
expr ::= expr OROR expr.
expr ::= expr QUESTION list COLON expr.
expr ::= expr ASSIGN|ADD_ASSIGN expr.
