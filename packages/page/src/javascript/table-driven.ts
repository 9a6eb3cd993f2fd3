import { isToken } from "../lalr/grammar.ts";
import { ACCEPT, ERROR, MAX_IDLE_REDUCTIONS, type Tables } from "../lalr/tables.ts";
import type { ParserCode } from "./module.ts";

const RUNTIME = String.raw`const COLUMNS = new Map(TOKENS.map((name, column) => [name, column]).slice(1));
const END = 0;
const UNKNOWN = TOKENS.length;
const LONGEST_NAME = TOKENS.reduce((longest, name) => Math.max(longest, name.length), 0);

const maps = [];
function mapOf(list) {
  if (maps[list]) return maps[list];
  const map = (maps[list] = new Map());
  for (let at = 0; at < LISTS[list].length; at += 2) map.set(LISTS[list][at], LISTS[list][at + 1]);
  return map;
}

// The column whose action a token gets: its own, a fallback's, or the wildcard's.
function columnTaken(actions, token) {
  if (token === END) return END;
  for (let column = token; column > 0; column = FALLBACKS[column]) if (actions.has(column)) return column;
  return WILDCARD || UNKNOWN;
}

// A stack is its top entry, and is never changed, so that an earlier one can be tried with another token.
function push(below, state, node, column) {
  return { below, state, node, column, height: below ? below.height + 1 : 0 };
}

function reduce(stack, [symbol, length, classes], next) {
  const node = new Array(3 + length);
  let last = next - 1;
  let first = next;
  for (let place = length - 1; place >= 0; place--, stack = stack.below) {
    const child = stack.node;
    node[3 + place] = classes?.[place] ? [classes[place], child[1], child[2], child] : child;
    if (child[2] < child[1]) continue;
    if (first === next) last = child[2];
    first = child[1];
  }
  node[0] = SYMBOLS[symbol];
  node[1] = first;
  node[2] = last;
  return push(stack, mapOf(STATES[stack.state][2]).get(symbol) ?? USUAL_STATES[symbol], node, -1);
}

// The stack after one more token, or nothing if that cannot come. After the end, its top is the start symbol.
function advance(stack, token, first, last) {
  for (let lowest = stack.height, idle = 0; idle < ${MAX_IDLE_REDUCTIONS}; idle++) {
    const [list, otherwise] = STATES[stack.state];
    const actions = mapOf(list);
    const column = columnTaken(actions, token);
    const action = actions.get(column) ?? otherwise;
    if (action === ${ERROR}) return undefined;
    if (action === ${ACCEPT}) return stack;
    if (action > 0) return push(stack, action, [TOKENS[column], first, last], column);
    stack = reduce(stack, PRODUCTIONS[-2 - action], first);
    if (stack.height < lowest) [lowest, idle] = [stack.height, 0];
  }
  return undefined;
}

// Each reader gives the names of the tokens, where each starts and ends, and the location of one for an error.
function readArray(tokens) {
  const names = tokens.map((token, index) => {
    const name = typeof token === "string" ? token : token?.type;
    if (typeof name === "string") return name;
    throw new TypeError("token " + index + " is neither a name nor an object whose type is one");
  });
  const locate = (offset) => {
    const { line = 1, column = offset + 1 } = tokens[Math.min(offset, tokens.length - 1)] ?? {};
    return { start: { offset, line, column }, end: { offset: Math.min(offset + 1, tokens.length), line, column } };
  };
  return { names, firstOf: (index) => index, lastOf: (index) => index, locate };
}

function readText(text) {
  const names = [];
  const starts = [];
  const isJoined = /^\S+\s*$/.test(text) && !COLUMNS.has(text.trimEnd());
  const words = isJoined ? splitNames(text.trimEnd()) : text.matchAll(/\S+/g);
  for (const word of words) {
    names.push(word[0]);
    starts.push(word.index);
  }
  const firstOf = (index) => starts[index] ?? (index > 0 ? lastOf(index - 1) + 1 : 0);
  const lastOf = (index) => firstOf(index) + (names[index]?.length ?? 0) - 1;
  const locate = (index) => ({ start: placeIn(text, firstOf(index)), end: placeIn(text, lastOf(index) + 1) });
  return { names, firstOf, lastOf, locate, isJoined };
}

// Names that are run together: the longest first, unless a shorter one lets more of the text be names.
function splitNames(text) {
  const lengths = new Int32Array(text.length + 1);
  const reach = Int32Array.from(lengths, (_, at) => at);
  for (let at = text.length - 1; at >= 0; at--) {
    for (let length = Math.min(LONGEST_NAME, text.length - at); length > 0; length--) {
      if (reach[at + length] <= reach[at] || !COLUMNS.has(text.slice(at, at + length))) continue;
      reach[at] = reach[at + length];
      lengths[at] = length;
    }
  }
  const words = [];
  for (let index = 0; index < text.length; index += lengths[index] || text.length) {
    words.push({ 0: text.slice(index, index + (lengths[index] || text.length)), index });
  }
  return words;
}

function expectedAfter(stack) {
  const fits = (name, token) => name !== "error" && advance(stack, token, 0, 0)?.column === (token === END ? -1 : token);
  return TOKENS.filter(fits).map((name) => {
    if (name === TOKENS[END]) return { type: "end", description: "end of input" };
    if (name === TOKENS[WILDCARD]) return { type: "any", description: "any token" };
    return { type: "literal", text: name, description: name };
  });
}

function run(input, options) {
  if (typeof input !== "string" && !Array.isArray(input)) throw new TypeError("parse takes a string or an array");
  const { names, firstOf, lastOf, locate, isJoined } = typeof input === "string" ? readText(input) : readArray(input);
  const whole = options.whole ?? !isJoined;
  const earlier = [];
  let stack = push(undefined, 0, undefined, -1);
  let index = 0;
  for (; index < names.length; index++) {
    const next = advance(stack, COLUMNS.get(names[index]) ?? UNKNOWN, firstOf(index), lastOf(index));
    if (!next) break;
    if (!whole) earlier.push(stack);
    stack = next;
  }
  if (index === names.length || !whole) {
    for (let count = index, tried = stack; tried; count--, tried = earlier.pop()) {
      const node = advance(tried, END, count > 0 ? lastOf(count - 1) + 1 : 0, 0)?.node;
      if (node) return ["ALL", node[1], node[2], node];
    }
  }
  const error = mismatch(expectedAfter(stack), names[index] ?? null, locate(index));
  if (index < names.length && !COLUMNS.has(names[index])) error.message += " The grammar has no such token.";
  throw error;
}`;

const TOKEN = "string | { readonly type: string; readonly line?: number; readonly column?: number }";

const table = (name: string, about: string, rows: readonly unknown[]): string =>
  `// ${about}\nconst ${name} = [\n${rows.map((row) => `  ${JSON.stringify(row)},\n`).join("")}];`;

/** A parser that runs the tables of a LEMON grammar. */
export function tableDrivenParser({ grammar, states, usualNext, rows, fallbacks, wildcard }: Tables): ParserCode {
  const symbols = [...new Set(grammar.productions.map(({ symbol }) => symbol))];
  const numbers = new Map(symbols.map((symbol, index) => [symbol, index]));
  const productions = grammar.productions.map(({ symbol, items }) => {
    const classes = items.map(({ className }) => className ?? "");
    return [numbers.get(symbol), items.length, ...(classes.some(Boolean) ? [classes] : [])];
  });

  const lists = new Map<string, number>();
  const listOf = (pairs: Iterable<[number | undefined, number]>): number | undefined => {
    const key = JSON.stringify([...pairs].flat());
    if (!lists.has(key)) lists.set(key, lists.size);
    return lists.get(key);
  };
  const stateRows = rows.map(({ actions, otherwise }, state) => {
    const successors = [...states[state].next].filter(([symbol]) => !isToken(symbol) && numbers.has(symbol));
    return [listOf(actions), otherwise, listOf(successors.map(([symbol, target]) => [numbers.get(symbol), target]))];
  });

  const body = [
    `const TOKENS = ${JSON.stringify(["$", ...grammar.tokens])};`,
    `const FALLBACKS = ${JSON.stringify(fallbacks)};\nconst WILDCARD = ${wildcard};`,
    `const SYMBOLS = ${JSON.stringify(symbols)};`,
    `const USUAL_STATES = ${JSON.stringify(symbols.map((symbol) => usualNext.get(symbol) ?? 0))};`,
    table("PRODUCTIONS", "The symbol, the number of items, and the token class of each if any has one.", productions),
    table(
      "STATES",
      "The list of actions by token, the action for other tokens, the list of states by symbol unless usual.",
      stateRows,
    ),
    table(
      "LISTS",
      `Keys and values in turn. An action is a state, ${ERROR} (fail), ${ACCEPT} (accept), or -2 less a production.`,
      [...lists.keys()].map((key) => JSON.parse(key)),
    ),
    RUNTIME,
  ].join("\n\n");
  const classNames = grammar.productions.flatMap(({ items }) => items.flatMap(({ className }) => className ?? []));
  return {
    kind: "An LALR(1) parser",
    body,
    symbols: [...symbols, ...classNames, ...grammar.tokens],
    about: `Parses the names of tokens with blanks between, or an array of tokens; then a tree's indices are the array's.
Throws a ParseError if they are no sentence or, with \`whole: false\`, if they do not start with one.`,
    inputType: `string | readonly (${TOKEN})[]`,
    optionsType: "{ whole?: boolean }",
  };
}
