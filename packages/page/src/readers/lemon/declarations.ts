import { type Item, isToken, type LemonGrammar } from "../../lalr/grammar.ts";
import type { Source } from "../../notation/source.ts";
import type { Name, Statement } from "./statements.ts";

/** The context-free grammar that the statements declare. */
export function lemonGrammar(statements: readonly Statement[], start: Name, source: Source): LemonGrammar {
  const grammar: LemonGrammar = {
    start: start.name,
    productions: [],
    tokens: [],
    precedences: new Map(),
    fallbacks: new Map(),
  };
  const { productions, precedences, fallbacks } = grammar;
  const tokens = new Set<string>();
  const classes = new Map(
    statements.flatMap((each) => (each.type === "token_class" ? [[each.symbol.name, each.tokens] as const] : [])),
  );
  if (isToken(start.name) || classes.has(start.name)) {
    source.fail(`the start symbol "${start.name}" must be one with rules`, start.span);
  }

  const token = ({ name, span }: Name): string => {
    if (!isToken(name)) source.fail(`"${name}" must be a token here, and a token starts with a capital letter`, span);
    tokens.add(name);
    return name;
  };
  const itemOf = (names: Name[]): Item => {
    const [{ name }] = names;
    if (names.length === 1 && !isToken(name) && !classes.has(name)) return { symbols: [name] };
    const symbols = names.flatMap((each) => classes.get(each.name) ?? each).map(token);
    return names.length === 1 && classes.has(name) ? { symbols, className: name } : { symbols };
  };
  const addFallback = (from: Name, to: string): void => {
    const known = fallbacks.get(token(from));
    if (known && known !== to) source.fail(`"${from.name}" falls back to "${known}" already; keep one`, from.span);
    for (let next: string | undefined = to; next; next = fallbacks.get(next)) {
      if (next === from.name) source.fail(`"${from.name}" would fall back to itself; leave it out here`, from.span);
    }
    fallbacks.set(from.name, to);
  };

  for (const [level, statement] of statements.entries()) {
    switch (statement.type) {
      case "rule": {
        const position = source.position({ start: statement.symbol.span.start, end: statement.span.end });
        productions.push({ symbol: statement.symbol.name, items: statement.items.map(itemOf), position });
        break;
      }
      case "mark":
        productions[productions.length - 1].mark = token(statement.symbol);
        break;
      case "left":
      case "right":
      case "nonassoc":
        for (const name of statement.tokens) {
          if (precedences.has(name.name))
            source.warn(`"${name.name}" has a precedence already, which stays`, name.span);
          else precedences.set(token(name), { level, associativity: statement.type });
        }
        break;
      case "fallback": {
        const [target] = statement.tokens.map(token);
        for (const name of statement.tokens.slice(1)) addFallback(name, target);
        break;
      }
      case "wildcard":
        for (const name of statement.tokens) {
          if (grammar.wildcard) source.fail(`"${grammar.wildcard}" is the wildcard already; keep one`, name.span);
          grammar.wildcard = token(name);
        }
        break;
      case "token":
      case "token_class":
        statement.tokens.forEach(token);
    }
  }
  return { ...grammar, tokens: [...tokens] };
}
