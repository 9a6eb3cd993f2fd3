// The SQL of an imagined warehouse database. Most keywords may also be names, and a module's arguments may be anything.
%name Warehouse
%token_prefix W_
%token_type {int}
%default_type {int}
%extra_argument {int *depth}
%stack_size 2000
%include {
#define NOTE(text) ((void)(text))
}
%syntax_error { NOTE("near '}': syntax error"); }
%token SEMI LP RP COMMA.

%fallback NAME ABORT ACTION ADD AFTER ANALYZE ASC ATTACH BEFORE BEGIN BY CASCADE CAST COLUMN COMMENT CONFLICT CUBE
  DATABASE DEFERRED DESC DETACH DO EACH END EXCLUSIVE EXPLAIN FAIL FIRST FOR GRANT IF IGNORE IMMEDIATE INSTEAD KEY LAST
  LIKE GLOB MATCHED MATERIALIZED MERGE NO NULLS OF OFFSET OPTION PLAN PRAGMA RECURSIVE RELEASE RENAME REPLACE RESTRICT
  REVOKE ROLLBACK ROLLUP ROW SAVEPOINT SEQUENCE START STEP STORED TEMPORARY TRIGGER TRUNCATE VACUUM VIEW VIRTUAL WITH
%ifndef NO_WINDOWS
  CURRENT FOLLOWING PARTITION PRECEDING RANGE ROWS UNBOUNDED
%endif
  .
%wildcard ANYTHING.
%token_class word NAME|QUOTED_NAME.
%token_class numeral INTEGER|DECIMAL.
%token_class side LEFT|RIGHT|FULL.

%left UNION EXCEPT.
%left INTERSECT.
%left OR.
%left AND.
%right NOT.
%left IS LIKE GLOB BETWEEN IN.
%nonassoc EQ NE LT LE GT GE.
%right ESCAPE.
%left AMPERSAND PIPE SHL SHR.
%left PLUS MINUS.
%left STAR SLASH PERCENT.
%left CONCAT ARROW.
%left COLLATE.
%right TILDE.
%left TYPECAST LBRACKET.

script ::= commands.
commands ::= command.
commands ::= commands command.
command ::= SEMI.
command ::= statement(S) SEMI. { if (S) { NOTE("{"); } }
command ::= error SEMI.
%ifndef NO_EXPLAIN
command ::= EXPLAIN statement SEMI.
command ::= EXPLAIN PLAN FOR statement SEMI.
%endif NO_EXPLAIN

%type name {int}
%destructor name { NOTE($$); }
name ::= word.
name ::= TEXT.
qualified ::= name.
qualified ::= name DOT name.
names ::= name.
names ::= names COMMA name.
column_names ::= .
column_names ::= LP names RP.
signed ::= numeral.
signed ::= PLUS|MINUS numeral.

/* Transactions */
statement ::= BEGIN locking work.
statement ::= COMMIT|END work.
statement ::= ROLLBACK work.
statement ::= ROLLBACK work TO name.
statement ::= ROLLBACK work TO SAVEPOINT name.
statement ::= SAVEPOINT name.
statement ::= RELEASE name.
statement ::= RELEASE SAVEPOINT name.
locking ::= .
locking ::= DEFERRED|IMMEDIATE|EXCLUSIVE.
work ::= .
work ::= TRANSACTION.
work ::= TRANSACTION name.

/* Tables */
statement ::= CREATE lifetime TABLE if_new qualified table_body.
lifetime ::= .
lifetime ::= TEMPORARY.
if_new ::= .
if_new ::= IF NOT EXISTS.
if_old ::= .
if_old ::= IF EXISTS.
table_body ::= LP columns RP table_options.
table_body ::= LP columns COMMA table_rules RP table_options.
table_body ::= AS query.
table_options ::= .
table_options ::= table_option_list.
table_option_list ::= table_option.
table_option_list ::= table_option_list COMMA table_option.
table_option ::= name.
table_option ::= name EQ setting.
columns ::= column.
columns ::= columns COMMA column.
column ::= name column_type column_rules.
column_type ::= .
column_type ::= type.
type ::= type_words.
type ::= type_words LP signed RP.
type ::= type_words LP signed COMMA signed RP.
type_words ::= word.
type_words ::= type_words word.
column_rules ::= .
column_rules ::= column_rules column_rule.
column_rule ::= CONSTRAINT name.
column_rule ::= DEFAULT literal.
column_rule ::= DEFAULT PLUS|MINUS numeral.
column_rule ::= DEFAULT LP expr RP.
column_rule ::= NULL.
column_rule ::= NOT NULL on_conflict.
column_rule ::= PRIMARY KEY direction on_conflict counting.
column_rule ::= UNIQUE on_conflict.
column_rule ::= CHECK LP expr RP.
column_rule ::= COLLATE word.
column_rule ::= reference.
column_rule ::= AS LP expr RP storage.
column_rule ::= deferral.
counting ::= .
counting ::= AUTOINCREMENT.
storage ::= .
storage ::= STORED|VIRTUAL.
reference ::= REFERENCES qualified column_names reactions.
reactions ::= .
reactions ::= reactions ON DELETE|UPDATE reaction.
reaction ::= SET NULL|DEFAULT.
reaction ::= CASCADE|RESTRICT.
reaction ::= NO ACTION.
deferral ::= DEFERRABLE initially.
deferral ::= NOT DEFERRABLE initially.
initially ::= .
initially ::= INITIALLY DEFERRED|IMMEDIATE.
table_rules ::= named_rule.
table_rules ::= table_rules COMMA named_rule.
named_rule ::= table_rule.
named_rule ::= CONSTRAINT name table_rule.
table_rule ::= PRIMARY KEY LP orderings RP on_conflict.
table_rule ::= UNIQUE LP orderings RP on_conflict.
table_rule ::= CHECK LP expr RP.
table_rule ::= FOREIGN KEY LP names RP reference.
table_rule ::= FOREIGN KEY LP names RP reference deferral.
on_conflict ::= .
on_conflict ::= ON CONFLICT remedy.
remedy ::= ROLLBACK|ABORT|FAIL|IGNORE|REPLACE.
statement ::= ALTER TABLE qualified alterations.
alterations ::= alteration.
alterations ::= alterations COMMA alteration.
alteration ::= RENAME TO name.
alteration ::= RENAME column_word name TO name.
alteration ::= ADD column_word column.
alteration ::= ADD named_rule.
alteration ::= DROP column_word name.
alteration ::= DROP CONSTRAINT name.
column_word ::= .
column_word ::= COLUMN.
statement ::= TRUNCATE TABLE qualified.

/* Other objects */
statement ::= CREATE lifetime VIEW if_new qualified column_names AS query.
statement ::= CREATE MATERIALIZED VIEW if_new qualified AS query.
statement ::= CREATE uniqueness INDEX if_new qualified ON name LP orderings RP where.
uniqueness ::= .
uniqueness ::= UNIQUE.
statement ::= CREATE SEQUENCE if_new qualified sequence_options.
sequence_options ::= .
sequence_options ::= START WITH signed sequence_options.
sequence_options ::= STEP BY signed sequence_options.
statement ::= DROP object if_old qualified dependents.
object ::= TABLE|VIEW|INDEX|TRIGGER|SEQUENCE.
dependents ::= .
dependents ::= CASCADE|RESTRICT.
statement ::= COMMENT ON object qualified IS TEXT|NULL.
%if !NO_MODULES || WITH_EVERYTHING
statement ::= CREATE VIRTUAL TABLE if_new qualified USING name.
statement ::= CREATE VIRTUAL TABLE if_new qualified USING name LP module_arguments RP.
module_arguments ::= raw.
module_arguments ::= module_arguments COMMA raw.
raw ::= .
raw ::= raw ANYTHING.
raw ::= raw LP nested RP.
nested ::= .
nested ::= nested ANYTHING.
nested ::= nested LP nested RP.
%else
statement ::= CREATE VIRTUAL error.
%endif
statement ::= CREATE lifetime TRIGGER if_new qualified moment event ON qualified each_row guard BEGIN steps END.
moment ::= .
moment ::= BEFORE|AFTER.
moment ::= INSTEAD OF.
event ::= DELETE|INSERT.
event ::= UPDATE.
event ::= UPDATE OF names.
each_row ::= .
each_row ::= FOR EACH ROW.
guard ::= .
guard ::= WHEN expr.
steps ::= step SEMI.
steps ::= steps step SEMI.
step ::= change.
step ::= query.

/* Administration */
statement ::= PRAGMA qualified.
statement ::= PRAGMA qualified EQ setting.
statement ::= PRAGMA qualified LP setting RP.
setting ::= signed.
setting ::= name.
setting ::= ON|DELETE|DEFAULT.
statement ::= ATTACH database_word expr AS name.
statement ::= DETACH database_word name.
database_word ::= .
database_word ::= DATABASE.
statement ::= VACUUM.
statement ::= VACUUM name.
statement ::= VACUUM INTO expr.
statement ::= ANALYZE.
statement ::= ANALYZE qualified.
statement ::= GRANT rights ON qualified TO names.
statement ::= GRANT rights ON qualified TO names WITH GRANT OPTION.
statement ::= REVOKE rights ON qualified FROM names dependents.
rights ::= ALL.
rights ::= right_list.
right_list ::= right.
right_list ::= right COMMA right_list.
right ::= SELECT|INSERT|UPDATE|DELETE column_names.

/* Changes */
statement ::= change.
statement ::= with change.
change ::= DELETE FROM target where returning.
change ::= UPDATE or_else target SET assignments from where returning.
change ::= insert INTO target column_names query upserts returning.
change ::= insert INTO target column_names DEFAULT VALUES returning.
change ::= MERGE INTO target USING source ON expr matches.
insert ::= INSERT or_else.
insert ::= REPLACE.
or_else ::= .
or_else ::= OR remedy.
target ::= qualified.
target ::= qualified AS name.
assignments ::= assignment.
assignments ::= assignments COMMA assignment.
assignment ::= name EQ expr.
assignment ::= LP names RP EQ expr.
upserts ::= .
upserts ::= UPSERT LP orderings RP where DO outcome upserts.
upserts ::= UPSERT DO outcome.
outcome ::= NOTHING.
outcome ::= UPDATE SET assignments where.
matches ::= match.
matches ::= matches match.
match ::= WHEN MATCHED THEN UPDATE SET assignments.
match ::= WHEN MATCHED THEN DELETE.
match ::= WHEN NOT MATCHED THEN INSERT column_names VALUES LP exprs RP.
returning ::= .
returning ::= RETURNING results.

/* Queries */
statement ::= query.
query ::= compound order limit.
query ::= with compound order limit.
with ::= WITH common_tables.
with ::= WITH RECURSIVE common_tables.
common_tables ::= common_table.
common_tables ::= common_tables COMMA common_table.
common_table ::= name column_names AS caching LP query RP.
caching ::= .
caching ::= MATERIALIZED.
caching ::= NOT MATERIALIZED.
compound ::= core.
compound ::= compound UNION|EXCEPT quantifier compound.
compound ::= compound INTERSECT compound.
core ::= SELECT quantifier results from where grouping having windows.
core ::= rows.
rows ::= VALUES LP exprs RP.
rows ::= rows COMMA LP exprs RP.
quantifier ::= .
quantifier ::= DISTINCT|ALL.
results ::= results_so_far expr alias.
results ::= results_so_far STAR.
results ::= results_so_far name DOT STAR.
results_so_far ::= .
results_so_far ::= results COMMA.
alias ::= .
alias ::= AS name.
alias ::= word.
from ::= .
from ::= FROM sources.
sources ::= source.
sources ::= sources COMMA source.
sources ::= sources join source join_condition.
sources ::= sources NATURAL|CROSS JOIN source.
source ::= qualified alias.
source ::= qualified LP maybe_exprs RP alias.
source ::= LP query RP alias.
source ::= LP sources RP alias.
join ::= JOIN.
join ::= INNER JOIN.
join ::= side JOIN.
join ::= side OUTER JOIN.
join_condition ::= .
join_condition ::= ON expr.
join_condition ::= USING LP names RP.
where ::= .
where ::= WHERE expr.
grouping ::= .
grouping ::= GROUP BY exprs.
grouping ::= GROUP BY exprs WITH ROLLUP|CUBE.
having ::= .
having ::= HAVING expr.
order ::= .
order ::= ORDER BY orderings.
orderings ::= expr direction nulls.
orderings ::= orderings COMMA expr direction nulls.
direction ::= .
direction ::= ASC|DESC.
nulls ::= .
nulls ::= NULLS FIRST|LAST.
limit ::= .
limit ::= LIMIT expr.
limit ::= LIMIT expr OFFSET|COMMA expr.
windows ::= .
%ifndef NO_WINDOWS
windows ::= WINDOW window_list.
window_list ::= name AS LP window RP.
window_list ::= window_list COMMA name AS LP window RP.
window ::= partition order frame.
window ::= name partition order frame.
partition ::= .
partition ::= PARTITION BY exprs.
frame ::= .
frame ::= ROWS|RANGE bound.
frame ::= ROWS|RANGE BETWEEN bound AND bound.
bound ::= UNBOUNDED PRECEDING|FOLLOWING.
bound ::= CURRENT ROW.
bound ::= expr PRECEDING|FOLLOWING.
expr ::= call filter OVER name.
expr ::= call filter OVER LP window RP.
%endif

/* Expressions */
literal ::= NULL|BYTES|TRUE|FALSE.
literal ::= numeral.
literal ::= TEXT.
exprs ::= expr.
exprs ::= exprs COMMA expr.
maybe_exprs ::= .
maybe_exprs ::= exprs.
call ::= word LP quantifier maybe_exprs RP.
call ::= word LP STAR RP.
filter ::= .
filter ::= FILTER LP WHERE expr RP.
expr ::= literal.
expr ::= word.
expr ::= name DOT name.
expr ::= name DOT name DOT name.
expr ::= PARAMETER.
expr ::= call filter.
expr(A) ::= LP expr(B) RP. { A = B; /* } */ }
expr ::= LP exprs COMMA expr RP.
expr ::= LP query RP.
expr ::= EXISTS LP query RP.
expr ::= CAST LP expr AS type RP.
expr ::= CASE subject cases otherwise END.
expr ::= expr COLLATE word.
expr ::= expr TYPECAST word.
expr ::= expr LBRACKET expr RBRACKET.
expr ::= expr OR expr.
expr ::= expr AND expr.
expr ::= NOT expr.
expr ::= expr EQ|NE|LT|LE|GT|GE expr.
expr ::= expr AMPERSAND|PIPE|SHL|SHR expr.
expr ::= expr PLUS|MINUS expr.
expr ::= expr STAR|SLASH|PERCENT expr.
expr ::= expr CONCAT|ARROW expr.
expr ::= TILDE expr.
expr ::= PLUS|MINUS expr. [TILDE]
expr ::= expr IS negation NULL|TRUE|FALSE.
expr ::= expr IS negation DISTINCT FROM expr.
expr ::= expr like expr. [LIKE]
expr ::= expr like expr ESCAPE expr. [LIKE]
expr ::= expr between expr AND expr. [BETWEEN]
expr ::= expr in LP maybe_exprs RP. [IN]
expr ::= expr in LP query RP. [IN]
expr ::= expr in qualified. [IN]
negation ::= .
negation ::= NOT.
like ::= LIKE|GLOB.
like ::= NOT LIKE|GLOB.
between ::= BETWEEN.
between ::= NOT BETWEEN.
in ::= IN.
in ::= NOT IN.
subject ::= .
subject ::= expr.
cases ::= WHEN expr THEN expr.
cases ::= cases WHEN expr THEN expr.
otherwise ::= .
otherwise ::= ELSE expr.
