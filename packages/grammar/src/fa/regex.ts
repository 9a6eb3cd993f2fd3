import { parseList } from "@tcllib-ts/tcl";
import { AutomatonError } from "./error.ts";
import { EPSILON, link, newState, type State } from "./graph.ts";
import { minimize } from "./minimize.ts";

/**
 * A regular expression as tcllib's syntax tree: a symbol (`S`), concatenation (`.`), choice (`|`),
 * intersection (`&`), option (`?`), repetition (`*`, `+`) or complement (`!`).
 */
export type Regex =
  readonly ["S", string] | readonly ["." | "|" | "&", ...Regex[]] | readonly ["?" | "*" | "+" | "!", Regex];

/** Checks a tree that may be given, in whole or in part, as a Tcl list. Adds its symbols to `symbols`. */
export function readRegex(source: unknown, symbols: Set<string>): Regex {
  const list: unknown = typeof source === "string" ? parseList(source) : source;
  const fail = (cause: string): never => {
    throw new AutomatonError(`bad regular expression ${JSON.stringify(source)}: ${cause}`);
  };
  if (!Array.isArray(list)) return fail("expected a list");
  const [operator, ...operands] = list;
  if (["S", "?", "*", "+", "!"].includes(operator)) {
    if (operands.length !== 1) fail(`"${operator}" takes one operand`);
  } else if (![".", "|", "&"].includes(operator)) {
    fail('expected a tree such as ". {S a} {* {S b}}", whose operators are S . | & ? * + !');
  }
  if (operator !== "S") return [operator, ...operands.map((operand) => readRegex(operand, symbols))] as Regex;
  symbols.add(operands[0]);
  return ["S", operands[0]];
}

/** Thompson's construction, with a detour through the minimal automaton for complement and intersection. */
export function regexStates(regex: Regex, alphabet: readonly string[]): State[] {
  const states = [newState(true, false), newState(false, true)];
  const fresh = (): State => states[states.push(newState()) - 1];

  // Adds no transition into `from` or out of `to`, so alternatives can share both.
  const connect = (node: Regex, from: State, to: State): void => {
    const operands = node.slice(1) as Regex[];
    switch (node[0]) {
      case "S":
        link(from, node[1], to);
        break;
      case ".": {
        const last = operands.reduce((before, operand) => {
          const after = fresh();
          connect(operand, before, after);
          return after;
        }, from);
        link(last, EPSILON, to);
        break;
      }
      case "|":
        for (const operand of operands) connect(operand, from, to);
        break;
      case "?":
        connect(["|", ["."], node[1]], from, to);
        break;
      case "*":
        connect(["?", ["+", node[1]]], from, to);
        break;
      case "+": {
        const [entry, exit] = [fresh(), fresh()];
        link(from, EPSILON, entry);
        connect(node[1], entry, exit);
        link(exit, EPSILON, entry);
        link(exit, EPSILON, to);
        break;
      }
      case "&":
        connect(["!", ["|", ...operands.map((operand): Regex => ["!", operand])]], from, to);
        break;
      case "!":
        for (const state of complement(regexStates(node[1], alphabet), alphabet)) {
          if (state.start) link(from, EPSILON, state);
          if (state.final) link(state, EPSILON, to);
          states.push(Object.assign(state, { start: false, final: false }));
        }
    }
  };

  connect(regex, states[0], states[1]);
  return states;
}

function complement(states: readonly State[], alphabet: readonly string[]): State[] {
  const sink = newState();
  const complete = [...minimize(states).keys(), sink];
  for (const state of complete) {
    state.final = !state.final;
    for (const symbol of alphabet) if (!state.next.has(symbol)) link(state, symbol, sink);
  }
  return complete;
}
