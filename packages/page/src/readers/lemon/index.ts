import { choice, type Expression, type Grammar, type Rule, sequence } from "@tcllib-ts/grammar";
import { closestName } from "@tcllib-ts/tcl";
import type { Source, Span } from "../../notation/source.ts";
import { grammarReader } from "../grammar-reader.ts";
import { parse } from "./lemon.generated.js";
import { preprocess } from "./preprocess.ts";

interface Name {
  name: string;
  span: Span;
}

/** The statements that shape the grammar. An item of a rule is one symbol, or the tokens of `A|B`. */
type Statement =
  | { type: "rule"; symbol: Name; items: Name[][]; span: Span }
  | { type: "token_class"; symbol: Name; tokens: Name[]; span: Span }
  | { type: "name" | "start_symbol"; symbol: Name };

/** The directives with one argument, all of which concern the C code only. */
const CODE_DIRECTIVES = `code default_destructor default_type extra_argument extra_context free include parse_accept
  parse_failure realloc stack_overflow stack_size stack_size_limit syntax_error token_destructor token_prefix
  token_type`.split(/\s+/);
const OTHER_DIRECTIVES = "destructor fallback left name nonassoc right start_symbol token token_class type wildcard";

/** `error` is the token that LEMON makes up when it recovers. */
const isToken = (name: string): boolean => /^[A-Z]/.test(name) || name === "error";

function statementsOf(source: Source): Statement[] {
  const macros = source.context.optionValues("define").flatMap((list) => list.split(/[\s,]+/));
  const text = preprocess(source, new Set(macros.map((macro) => macro.replace(/=.*/, ""))));
  const unknownDirective = ({ name, span }: Name): boolean => {
    if (CODE_DIRECTIVES.includes(name)) return false;
    const meant = closestName(name, [...CODE_DIRECTIVES, ...OTHER_DIRECTIVES.split(" ")]);
    return source.fail(`unknown directive %${name}${meant ? `; did you mean %${meant}?` : ""}`, span);
  };
  return parse(text, { source, unknownDirective }) as Statement[];
}

/** An empty alternative would always match, so it makes the others optional instead. */
function bodyOf(alternatives: readonly Expression[]): Expression {
  const filled = alternatives.filter((alternative) => alternative.type !== "epsilon");
  if (filled.length === 0) return alternatives[0];
  return filled.length < alternatives.length ? { type: "optional", operand: choice(filled) } : choice(filled);
}

function readLemon(source: Source): Grammar {
  const statements = statementsOf(source);
  const tokens = new Map<string, Rule>();
  const classes: Rule[] = [];
  const productions = new Map<string, { symbol: Name; alternatives: Expression[] }>();

  const use = ({ name, span }: Name): Expression => {
    const position = source.position(span);
    if (isToken(name) && !tokens.has(name)) {
      const letters = Array.from(name, (value): Expression => ({ type: "terminal", value }));
      tokens.set(name, { name, mode: "leaf", expression: sequence(letters), position });
    }
    return { type: "nonterminal", name, position };
  };
  const define = ({ name, span }: Name, expression: Expression): Rule => {
    if (isToken(name)) source.fail(`"${name}" is a token; a symbol with rules starts with a lower-case letter`, span);
    return { name, mode: "value", expression, position: source.position(span) };
  };

  for (const statement of statements) {
    const { symbol } = statement;
    if (statement.type === "token_class") {
      if (statement.tokens.length === 0) source.fail(`the class "${symbol.name}" has no tokens`, symbol.span);
      classes.push(define(symbol, choice(statement.tokens.map(use), source.position(statement.span))));
    } else if (statement.type === "rule") {
      const production = productions.get(symbol.name) ?? { symbol, alternatives: [] };
      productions.set(symbol.name, production);
      const items = statement.items.map((names) => choice(names.map(use)));
      production.alternatives.push(sequence(items, source.position(statement.span)));
    }
  }

  const setting = (type: Statement["type"]): Name | undefined => statements.find((each) => each.type === type)?.symbol;
  const first = setting("rule") ?? source.expected("at least one rule", source.text.length);
  const start = use(setting("start_symbol") ?? first);
  const rules = [...productions.values()].map(({ symbol, alternatives }) => define(symbol, bodyOf(alternatives)));
  return { name: setting("name")?.name || "Parse", start, rules: [...classes, ...rules, ...tokens.values()] };
}

export const reader = grammarReader(
  {
    label: "LEMON grammar",
    help: `Reads a grammar for the LEMON parser generator, such as SQLite's. The rules of a symbol become one choice, and
a token becomes a rule that matches its own name. Code, precedence, fallbacks and the wildcard are left out.`,
    options: {
      define: { description: "A macro for %ifdef and %if, or several with commas between. May be repeated." },
    },
  },
  readLemon,
);
