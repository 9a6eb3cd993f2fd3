/** How many calls of recursive rules may be open at once, unless the caller says otherwise. Node holds about 5000. */
export const MAX_NESTING = 4000;

/** Up to this many children, a node is an array literal. Fewer would make `finish` short enough to be inlined. */
const LITERAL_CHILDREN = 6;

function literalCase(count: number): string {
  const children = Array.from({ length: count }, (_, index) => `, nodes[from${index > 0 ? ` + ${index}` : ""}]`);
  return `    case ${count}: node = [symbol, first, last${children.join("")}]; break;`;
}

/**
 * What every recursive-descent parser has. A rule is a function from an offset to the end of its match, or to -1,
 * and leaves its node on `nodes`. The grammar's part defines `RULE_COUNT`, `EXPECTATIONS` and `matchStart`.
 */
export const descentRuntime = (): string => `const NOWHERE = 0x3fffffff;

// With "let", every use of these would check that they are initialized.
var text = "";
var maxDepth = 0;
// The finished nodes that have no parent yet are those below "top".
var nodes = [];
var top = 0;
// A rule that is called beyond all its earlier calls cannot have a result there yet, and may never be asked again.
// So results are kept only once the parser has gone back over a rule, and no rule runs more than twice at one place.
const reached = new Int32Array(RULE_COUNT);
var memory = [];
// Failures are noted only in a second run, after the first has failed, and never inside a "!".
var farthest = NOWHERE;
var expected = new Set();
var negations = 0;

function expect(at, expectation) {
  if (negations > 0) return;
  if (at > farthest) expected.clear();
  farthest = at;
  if (expectation >= 0) expected.add(expectation);
}

function codePoint(at) {
  return at < text.length ? text.codePointAt(at) : -1;
}

// A result is the rule's node if it gave one, and otherwise its end.
function replay(result) {
  if (typeof result === "number") return result;
  nodes[top++] = result;
  return result[2] + 1;
}

function keyOf(at) {
  return negations > 0 && farthest !== NOWHERE ? ~at : at;
}

function recall(rule, at) {
  return memory[rule]?.get(keyOf(at));
}

function remember(rule, at, result) {
  (memory[rule] ??= new Map()).set(keyOf(at), result);
}

// Replaces the nodes from "from" on by their parent, made at its final size: a grown array takes several times the memory.
// Every node is made here. Once V8 sees that nodes live long, it compiles all code that makes them anew.
function finish(symbol, first, last, from) {
  let node;
  switch (top - from) {
${Array.from({ length: LITERAL_CHILDREN + 1 }, (_, count) => literalCase(count)).join("\n")}
    default:
      node = new Array(3 + top - from);
      node[0] = symbol;
      node[1] = first;
      node[2] = last;
      for (let index = from; index < top; index++) node[3 + index - from] = nodes[index];
  }
  nodes[from] = node;
  top = from + 1;
}

function locate(at) {
  const found = at < text.length ? String.fromCodePoint(codePoint(at)) : null;
  return [found, { start: placeIn(text, at), end: placeIn(text, at + (found?.length ?? 0)) }];
}

function tooDeep(at, limit = "more than " + maxDepth + " rules deep; the option maxDepth sets the limit") {
  const [found, location] = locate(at);
  return new ParseError("The input is nested " + limit + ".", location, [], found);
}

function attempt(whole) {
  top = negations = 0;
  memory = [];
  reached.fill(-1);
  const end = matchStart(0, 0);
  if (end < 0 || !whole || end === text.length) return end;
  if (end >= farthest) expect(end, 0);
  return -1;
}

function run(input, options) {
  if (typeof input !== "string") throw new TypeError("parse takes a string; decode bytes first");
  text = input;
  maxDepth = options.maxDepth ?? ${MAX_NESTING};
  try {
    farthest = NOWHERE;
    if (attempt(options.whole) >= 0) return nodes[0];
    farthest = 0;
    attempt(options.whole);
    throw mismatch(Array.from(expected, (index) => EXPECTATIONS[index]), ...locate(farthest));
  } catch (error) {
    // Firefox has a class of its own for a full stack.
    if (!(error instanceof RangeError || error.name === "InternalError")) throw error;
    throw tooDeep(reached.reduce((last, at) => Math.max(last, at), 0), "deeper than the call stack can hold");
  } finally {
    text = "";
    nodes = [];
    memory = [];
    expected = new Set();
  }
}`;

/** For rules whose left recursion became a loop. Marks are folded last, so that going back over one undoes nothing. */
export const FOLD_RUNTIME = `// Among the nodes from "base" on, each mark makes one node of all before it.
function fold(first, base) {
  const end = top;
  top = base;
  for (let index = base; index < end; index++) {
    const item = nodes[index];
    if (Array.isArray(item)) {
      nodes[top++] = item;
      continue;
    }
    const { symbol, mode, last } = item;
    if (mode !== "value") top = base;
    if (mode === "match") finish("", first, last, base);
    if (mode !== "discard") finish(symbol, first, last, base);
  }
}`;

/** For left recursion that no loop can stand for. */
export const GROWTH_RUNTIME = `// Matches a left-recursive rule again and again, with its last match as the result of its own call, while that grows.
function grow(rule, group, body, at, depth) {
  const key = at * RULE_COUNT + rule;
  const open = group.seeds.get(key);
  if (open) {
    open.isUsed = true;
    return replay(open.result);
  }
  // While another rule of the group grows here, a result depends on that one's seed, and cannot be kept.
  const outer = group.at;
  const known = outer === at ? undefined : recall(rule, at);
  if (known !== undefined) return replay(known);
  const base = top;
  const seed = { result: -1, isUsed: false };
  if (at > reached[rule]) reached[rule] = at;
  group.at = at;
  group.seeds.set(key, seed);
  try {
    for (let best = -1, end; (end = body(at, depth)) > best; best = end) {
      seed.result = top > base ? nodes[base] : end;
      top = base;
      if (!seed.isUsed) break;
    }
  } finally {
    group.seeds.delete(key);
    group.at = outer;
  }
  top = base;
  if (outer !== at) remember(rule, at, seed.result);
  return replay(seed.result);
}`;
