import { choice, type Expression, type Grammar, type Rule, sequence } from "@tcllib-ts/grammar";
import { isToken, withOrigin } from "../../lalr/grammar.ts";
import type { Source } from "../../notation/source.ts";
import { grammarReader } from "../grammar-reader.ts";
import { lemonGrammar } from "./declarations.ts";
import { type Name, statementsOf } from "./statements.ts";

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
    if (statement.type !== "rule" && statement.type !== "token_class") continue;
    const { symbol } = statement;
    if (statement.type === "token_class") {
      if (statement.tokens.length === 0) source.fail(`the class "${symbol.name}" has no tokens`, symbol.span);
      classes.push(define(symbol, choice(statement.tokens.map(use), source.position(statement.span))));
    } else {
      const production = productions.get(symbol.name) ?? { symbol, alternatives: [] };
      productions.set(symbol.name, production);
      const items = statement.items.map((names) => choice(names.map(use)));
      production.alternatives.push(sequence(items, source.position(statement.span)));
    }
  }

  const setting = (type: "rule" | "name" | "start_symbol"): Name | undefined =>
    statements.flatMap((each) => (each.type === type ? [each.symbol] : []))[0];
  const first = setting("rule") ?? source.expected("at least one rule", source.text.length);
  const startName = setting("start_symbol") ?? first;
  const start = use(startName);
  const rules = [...productions.values()].map(({ symbol, alternatives }) => define(symbol, bodyOf(alternatives)));
  return withOrigin(
    { name: setting("name")?.name || "Parse", start, rules: [...classes, ...rules, ...tokens.values()] },
    lemonGrammar(statements, startName, source),
  );
}

export const reader = grammarReader(
  {
    label: "LEMON grammar",
    help: `Reads a grammar for the LEMON parser generator, such as SQLite's, and leaves its C code out. A parser that is
made of it reads the names of tokens, and honours precedence, fallbacks and the wildcard. The notations for PEGs get
the rules as they stand, unless the transform [const descent] comes first.`,
    options: {
      define: { description: "A macro for %ifdef and %if, or several with commas between. May be repeated." },
    },
  },
  readLemon,
);
