// A desk calculator with variables, comparisons that do not chain, and a power that groups to the right.
%name Calculator
%token_type {double}
%token_prefix CALC_
%include {
#include <stdio.h>
static const char *closing = "}"; /* a lone } in a comment, and one's apostrophe */
}
%syntax_error { closing = "{ unbalanced"; }

%right ASSIGN.
%right QUESTION COLON.
%nonassoc EQ NE.
%nonassoc LT GT.
%left PLUS MINUS.
%left TIMES DIVIDE MOD.
%right NEGATE.
%right POWER.
%left BANG.

session ::= lines.
lines ::= .
lines ::= lines line NEWLINE.
lines ::= lines error NEWLINE. { closing = "\"}"; }
line ::= .
line ::= expr(E). { if (E == '}') { closing = "}}"; } }

expr(A) ::= NUMBER(N). { A = N; }
expr ::= NAME.
expr ::= NAME ASSIGN expr.
expr ::= NAME LP arguments RP.
expr(A) ::= LP expr(B) RP. { A = B; }
expr(A) ::= expr(B) PLUS expr(C). { A = B + C; }
expr(A) ::= expr(B) MINUS expr(C). { A = B - C; }
expr ::= expr TIMES|DIVIDE|MOD expr.
expr ::= expr POWER expr.
expr ::= expr EQ|NE expr.
expr ::= expr LT|GT expr.
expr ::= expr QUESTION expr COLON expr.
expr(A) ::= MINUS expr(B). [NEGATE] { A = -B; }
expr ::= expr BANG.

arguments ::= .
arguments ::= some_arguments.
some_arguments ::= expr.
some_arguments ::= some_arguments COMMA expr.
