import { formatList, parseList } from "@tcllib-ts/tcl";
import { AutomatonError } from "./error.ts";

const TAG = "grammar::fa";

/** What it takes to write an automaton down. */
interface Readable {
  symbols(): string[];
  states(): string[];
  isStart(state: string): boolean;
  isFinal(state: string): boolean;
  symbolsAt(state: string): string[];
  next(state: string, symbol: string): string[];
}

/** What it takes to build one. */
interface Buildable {
  addSymbol(symbol: string): unknown;
  addState(state: string): unknown;
  addStart(state: string): unknown;
  addFinal(state: string): unknown;
  addTransition(from: string, symbol: string, to: string): unknown;
}

export function serialize(automaton: Readable): string {
  const states = automaton.states().flatMap((state) => {
    const transitions = automaton.symbolsAt(state).flatMap((symbol) => [symbol, automaton.next(state, symbol)]);
    return [state, [Number(automaton.isStart(state)), Number(automaton.isFinal(state)), transitions]];
  });
  return formatList([TAG, automaton.symbols(), states]);
}

/** Fills an empty automaton. */
export function deserialize<Automaton extends Buildable>(text: string, automaton: Automaton): Automaton {
  const parts = parseList(text.trim());
  if (parts.length !== 3 || parts[0] !== TAG) fail(`expected the three elements "${TAG} SYMBOLS STATES"`);
  for (const symbol of parseList(parts[1])) automaton.addSymbol(symbol);
  const states = pairs(parts[2], "the states");
  for (const [state] of states) automaton.addState(state);
  for (const [state, definition] of states) {
    const fields = parseList(definition);
    if (fields.length !== 3) fail(`state "${state}" needs the three elements "START FINAL TRANSITIONS"`);
    if (isTrue(fields[0], state)) automaton.addStart(state);
    if (isTrue(fields[1], state)) automaton.addFinal(state);
    for (const [symbol, targets] of pairs(fields[2], `the transitions of state "${state}"`)) {
      for (const target of new Set(parseList(targets))) automaton.addTransition(state, symbol, target);
    }
  }
  return automaton;
}

function fail(cause: string): never {
  throw new AutomatonError(`bad serialization: ${cause}`);
}

function pairs(text: string, subject: string): [string, string][] {
  const words = parseList(text);
  if (words.length % 2 === 1) fail(`${subject} are no dictionary: "${words.at(-1)}" has no value`);
  return Array.from({ length: words.length / 2 }, (_, index) => [words[2 * index], words[2 * index + 1]]);
}

/** Tcl takes any unambiguous start of its words for true and false. */
function isTrue(word: string, state: string): boolean {
  if (/^(?:1|t(?:r(?:ue?)?)?|y(?:es?)?|on)$/i.test(word)) return true;
  if (/^(?:0|f(?:a(?:l(?:se?)?)?)?|no?|off?)$/i.test(word)) return false;
  return fail(`state "${state}" has "${word}" where a boolean belongs`);
}
