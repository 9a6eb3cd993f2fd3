import { closestName } from "@tcllib-ts/tcl";
import { emptyMatchTest } from "./empty-match.ts";
import { type Call, leftRecursiveCycles } from "./left-recursion.ts";
import { expressionsOf, type Grammar, type Position, type Rule } from "./model.ts";

/** Something wrong with a grammar. */
export interface Problem {
  kind: "duplicate" | "undefined" | "left-recursion" | "empty-loop" | "empty-range";
  message: string;
  position?: Position;
}

/** Each suggestion compares a name with every rule's. */
const MAX_SUGGESTIONS = 50;
/** How many rules of a cycle a message names. */
const MAX_PATH = 12;

/**
 * The problems of a grammar, in the order of its text: duplicate and undefined symbols, left recursion, loops over an
 * empty match, and backward ranges. It takes every predicate to be able to succeed, so it may report a loop or a
 * recursion that a predicate in fact guards.
 * @example
 * import { checkGrammar } from "tcllib-ts/grammar";
 * import { PluginManager } from "tcllib-ts/page";
 * const manager = new PluginManager().reportVia(() => {});
 * await manager.reader("peg");
 * const { value: grammar } = await manager.read("PEG g (A) A <- A 'a' / ('b'?)* ; END;");
 * console.log(checkGrammar(grammar).map(({ kind }) => kind)); // => [ 'left-recursion', 'empty-loop' ]
 */
export function checkGrammar(grammar: Grammar): Problem[] {
  const problems: Problem[] = [];
  const add = (kind: Problem["kind"], message: string, position?: Position): void => {
    problems.push({ kind, message, position });
  };

  const rules = new Map<string, Rule>();
  for (const rule of grammar.rules) {
    const first = rules.get(rule.name);
    const where = first?.position ? ` at line ${first.position.start.line}` : "";
    if (first) add("duplicate", `duplicate symbol "${rule.name}": it is already defined${where}`, rule.position);
    else rules.set(rule.name, rule);
  }

  const mayMatchEmpty = emptyMatchTest(grammar);
  for (const expression of expressionsOf(grammar)) {
    const { type, position } = expression;
    if (type === "nonterminal" && !rules.has(expression.name)) {
      const meant = problems.length < MAX_SUGGESTIONS && closestName(expression.name, rules.keys());
      add("undefined", `undefined symbol "${expression.name}"${meant ? `; did you mean "${meant}"?` : ""}`, position);
    } else if ((type === "star" || type === "plus") && mayMatchEmpty(expression.operand)) {
      add("empty-loop", "loop over an empty match: what it repeats can match nothing, so it would never end", position);
    } else if (type === "range" && isBackward(expression.from, expression.to)) {
      const [from, to] = [expression.from, expression.to].map((end) => JSON.stringify(end));
      add("empty-range", `the range from ${from} to ${to} runs backwards, and so matches nothing`, position);
    }
  }

  for (const cycle of leftRecursiveCycles(grammar, mayMatchEmpty)) {
    add("left-recursion", describeCycle(cycle), cycle[0].position);
  }
  return problems.sort((a, b) => (a.position?.start.offset ?? 0) - (b.position?.start.offset ?? 0));
}

function isBackward(from: string, to: string): boolean {
  return (from.codePointAt(0) ?? 0) > (to.codePointAt(0) ?? 0);
}

function describeCycle(cycle: Call[]): string {
  const origin = cycle[cycle.length - 1].name;
  const names = [origin, ...cycle.map((call) => call.name)];
  if (names.length > MAX_PATH) names.splice(MAX_PATH - 2, names.length - MAX_PATH + 1, "...");
  const path = cycle.length > 1 ? ` (${names.join(" -> ")})` : "";
  return `left recursion: "${origin}" calls itself before it takes a character${path}`;
}
