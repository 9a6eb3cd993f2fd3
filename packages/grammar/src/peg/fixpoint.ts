import { type Grammar, type Rule, symbolsIn } from "./model.ts";

/** The least set of symbols that holds each rule which `qualifies`, given the set. */
export function leastSymbolSet(
  grammar: Grammar,
  qualifies: (rule: Rule, found: ReadonlySet<string>) => boolean,
): Set<string> {
  const users = new Map<string, Rule[]>(grammar.rules.map((rule) => [rule.name, []]));
  for (const rule of grammar.rules) {
    for (const name of symbolsIn(rule.expression)) users.get(name)?.push(rule);
  }
  const found = new Set<string>();
  const pending = new Set(grammar.rules);
  for (const rule of pending) {
    pending.delete(rule);
    if (found.has(rule.name) || !qualifies(rule, found)) continue;
    found.add(rule.name);
    for (const user of users.get(rule.name) ?? []) pending.add(user);
  }
  return found;
}
