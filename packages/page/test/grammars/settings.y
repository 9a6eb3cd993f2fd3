/* The configuration of a server: sections, nested blocks, lists, conditions, and raw lines for plugins. */
%name Settings
%start_symbol file
%token_class scalar STRING|INTEGER|FLOAT|BOOLEAN.
%fallback WORD INCLUDE UNSET FROM.
%wildcard OTHER.
%left OR.
%left AND.
%right NOT.

entries ::= entries entry.
entries ::= .
file ::= entries sections.
sections ::= sections section.
sections ::= .
section ::= LBRACKET path label RBRACKET EOL entries.
label ::= .
label ::= STRING.

entry ::= EOL.
entry ::= path ASSIGN|APPEND value EOL.
entry ::= path label block EOL.
entry ::= INCLUDE STRING origin EOL.
entry ::= UNSET path EOL.
entry ::= branches EOL.
entry ::= branches ELSE block EOL.
entry ::= RAW anything EOL.
entry ::= error EOL.
origin ::= .
origin ::= FROM path.
anything ::= .
anything ::= anything OTHER.
block ::= LBRACE entries RBRACE.
branches ::= IF condition block.
branches ::= branches ELSE IF condition block.

condition ::= path.
condition ::= path EQ|NE|MATCHES value.
condition ::= NOT condition.
condition ::= condition AND condition.
condition ::= condition OR condition.
condition ::= LP condition RP.

path ::= WORD.
path ::= path DOT WORD.
value ::= term.
value ::= value PLUS term.
term ::= scalar.
term ::= INTEGER_WITH UNIT.
term ::= DOLLAR path.
term ::= LP RP.
term ::= LP members comma RP.
members ::= member.
members ::= members COMMA member.
member ::= value.
member ::= STRING_KEY ARROW value.
comma ::= .
comma ::= COMMA.
