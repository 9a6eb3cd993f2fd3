import {
  type Expression,
  effectiveModes,
  type Grammar,
  type Mode,
  operandsOf,
  type Rule,
  symbolsIn,
} from "@tcllib-ts/grammar";
import { cyclicGroups, leftRecursiveGroups, nodeEndOf } from "@tcllib-ts/grammar/analysis";
import { runs } from "../notation/layout.ts";
import { characterSet, END_OF_INPUT, type Expectation, isCharacterTest, literalExpectation } from "./characters.ts";
import { descentRuntime, FOLD_RUNTIME, GROWTH_RUNTIME, MAX_NESTING } from "./descent-runtime.ts";
import { FirstCharacters } from "./first-characters.ts";
import { literal, type ParserCode } from "./module.ts";

/** Where an expression stands. */
interface Site {
  /** The label to break to on a failure. Whoever goes on from there restores `at` and `top`. */
  failure: string;
  /** Whether the expression's nodes are kept. */
  collects: boolean;
  /** Names its variables and labels. */
  level: number;
}

const lines = (...parts: (string | false)[]): string => parts.filter(Boolean).join("\n");
const block = (head: string, ...body: (string | false)[]): string =>
  `${head} {\n  ${lines(...body).replaceAll("\n", "\n  ")}\n}`;
const isTerminal = (expression: Expression): boolean => expression.type === "terminal";

/** A rule with no call and no loop costs less to match again than to look up. */
function isTrivial(expression: Expression): boolean {
  return !["nonterminal", "star", "plus"].includes(expression.type) && operandsOf(expression).every(isTrivial);
}

/** Writes a function for each rule, with its expression inline. */
class Generator {
  private readonly modes: Map<string, Mode>;
  private readonly numbers: Map<string, number>;
  private readonly recursive: Set<string>;
  private readonly growing: string[][];
  private readonly groupOf: Map<string, number>;
  private readonly firstCharacters: FirstCharacters;
  private readonly expectations = new Map([[JSON.stringify(END_OF_INPUT), 0]]);
  /** Those of the function that is being written. They are shared by level, since each takes room on the stack. */
  private variables = new Set<string>();

  constructor(private readonly grammar: Grammar) {
    const { rules } = grammar;
    this.modes = effectiveModes(grammar);
    this.numbers = new Map(rules.map(({ name }, index) => [name, index]));
    this.recursive = new Set(
      cyclicGroups(new Map(rules.map((rule) => [rule.name, symbolsIn(rule.expression)]))).flat(),
    );
    this.firstCharacters = new FirstCharacters(grammar);
    this.growing = leftRecursiveGroups(grammar);
    this.groupOf = new Map(this.growing.flatMap((group, index) => group.map((name) => [name, index])));
  }

  body(): string {
    const rules = this.grammar.rules.filter(({ name }) => !nodeEndOf(name));
    const functions = [
      this.matcher("matchStart", { name: "ALL", mode: "value", expression: this.grammar.start }),
      ...rules.map((rule) => this.rule({ ...rule, mode: this.modes.get(rule.name) as Mode })),
    ];
    return [
      `const RULE_COUNT = ${this.numbers.size};`,
      `const EXPECTATIONS = [\n  ${[...this.expectations.keys()].join(",\n  ")},\n];`,
      descentRuntime(),
      ...(rules.length < this.numbers.size ? [FOLD_RUNTIME] : []),
      ...(this.growing.length > 0 ? [GROWTH_RUNTIME] : []),
      ...this.growing.map((_, index) => `const group${index} = { at: -1, seeds: new Map() };`),
      ...functions,
    ].join("\n\n");
  }

  private functionName(name: string): string {
    return /^\w+$/.test(name) ? `match_${name}` : `match${this.numbers.get(name)}`;
  }

  private rule(rule: Rule): string {
    const [name, number] = [this.functionName(rule.name), this.numbers.get(rule.name)];
    const group = this.groupOf.get(rule.name);
    const guard = this.recursive.has(rule.name) && "if (++depth > maxDepth) throw tooDeep(at);";
    if (group === undefined) return this.matcher(name, rule, guard, isTrivial(rule.expression) ? undefined : number);
    const growth = `return grow(${number}, group${group}, ${name}$once, at, depth);`;
    return `${block(`function ${name}(at, depth)`, guard, growth)}\n\n${this.matcher(`${name}$once`, rule)}`;
  }

  /** With a `number`, the function remembers its results under it. */
  private matcher(name: string, rule: Rule, guard: string | false = false, number?: number): string {
    this.variables = new Set();
    const collects = rule.mode === "value";
    const match = this.expression(rule.expression, { failure: "failed", collects, level: 0 });
    const node = this.node(rule);
    const remembers = number !== undefined;
    const keep = (result: string): string | false => remembers && `if (isAgain) remember(${number}, first, ${result});`;
    return block(
      `function ${name}(at, depth)`,
      guard,
      remembers &&
        lines(
          `const isAgain = at <= reached[${number}];`,
          block(
            "if (isAgain)",
            `const known = recall(${number}, at);`,
            "if (known !== undefined) return replay(known);",
          ),
          `else reached[${number}] = at;`,
        ),
      "const first = at;",
      collects && "const base = top;",
      this.variables.size > 0 && `let ${[...this.variables].join(", ")};`,
      block("failed:", match, node, keep(node ? "nodes[top - 1]" : "at"), "return at;"),
      collects && "top = base;",
      keep("-1"),
      "return -1;",
    );
  }

  private node({ name, mode, expression }: Rule): string | false {
    const over = (symbol: string, from: string): string => `finish(${literal(symbol)}, first, at - 1, ${from});`;
    if (mode === "discard") return false;
    if (mode !== "value") return mode === "leaf" ? over(name, "top") : lines(over("", "top"), over(name, "top - 1"));
    return symbolsIn(expression).some(nodeEndOf) ? "fold(first, base);" : over(name, "base");
  }

  private variable(name: string): string {
    this.variables.add(name);
    return name;
  }

  private failing(expectations: readonly Expectation[], { failure }: Site): string {
    const numbers = expectations.map((expectation) => {
      const key = JSON.stringify(expectation);
      if (!this.expectations.has(key)) this.expectations.set(key, this.expectations.size);
      return this.expectations.get(key);
    });
    const notes = (numbers.length > 0 ? numbers : [-1]).map((number) => `expect(at, ${number});`);
    return `{ if (at >= farthest) { ${notes.join(" ")} } break ${failure}; }`;
  }

  private expression(expression: Expression, site: Site): string {
    switch (expression.type) {
      case "epsilon":
        return "";
      case "nonterminal":
        return this.call(expression.name, site);
      case "sequence":
        return lines(
          ...runs(expression.items, isTerminal).map((run) =>
            isTerminal(run[0]) ? this.text(run, site) : this.expression(run[0], site),
          ),
        );
      case "choice":
        return this.choice(expression.items, site);
      case "optional":
        return this.choice([expression.operand, { type: "epsilon" }], site);
      case "star":
      case "plus":
        return this.loop(expression.operand, expression.type === "plus", site);
      case "and":
      case "not":
        return this.predicate(expression.operand, expression.type === "not", site);
      case "terminal":
        return this.text([expression], site);
      default:
        return this.character([expression], site);
    }
  }

  /** Saves the call that an expression starts with where that is bound to fail, unless the failure is to be noted. */
  private attempt(expression: Expression, site: Site): string {
    const [first] = expression.type === "sequence" ? expression.items : [expression];
    const condition = first.type === "nonterminal" && this.firstCharacters.condition(expression);
    if (!condition) return this.expression(expression, site);
    return lines(
      `${this.variable("c")} = text.charCodeAt(at);`,
      `if (!(${condition}) && at < farthest) break ${site.failure};`,
      this.expression(expression, site),
    );
  }

  private call(name: string, { failure, collects }: Site): string {
    const end = nodeEndOf(name);
    if (end) return `nodes[top++] = { symbol: ${literal(end.symbol)}, mode: "${end.mode}", last: at - 1 };`;
    const dropsNode = !collects && this.modes.get(name) !== "discard";
    return lines(`if ((at = ${this.functionName(name)}(at, depth)) < 0) break ${failure};`, dropsNode && "top--;");
  }

  private text(terminals: readonly Expression[], site: Site): string {
    const values = terminals.map((terminal) => (terminal.type === "terminal" ? terminal.value : ""));
    const whole = values.join("");
    const differs =
      whole.length === 1 ? `text.charCodeAt(at) !== ${whole.charCodeAt(0)}` : `!text.startsWith(${literal(whole)}, at)`;
    const leaves = values
      .flatMap((value) => [...value])
      .map(({ length }) => `finish("", ${length === 1 ? "at" : "at++"}, at++, top);`);
    return lines(
      `if (${differs}) ${this.failing([literalExpectation(whole)], site)}`,
      ...(site.collects ? leaves : [`at += ${whole.length};`]),
    );
  }

  private character(tests: readonly Expression[], site: Site): string {
    const { condition, isWide, expectations } = characterSet(tests);
    const last = isWide ? "c > 0xffff ? ++at : at" : "at";
    return lines(
      `${this.variable("c")} = ${isWide ? "codePoint" : "text.charCodeAt"}(at);`,
      `if (!(${condition})) ${this.failing(expectations, site)}`,
      site.collects ? `finish("", at, ${last}, top);\nat++;` : `at += ${isWide ? "c > 0xffff ? 2 : 1" : 1};`,
    );
  }

  /** The statements that note the state of the parser, and those that go back to it. */
  private checkpoint({ collects, level }: Site): [save: string, restore: string] {
    const at = this.variable(`at${level}`);
    if (!collects) return [`${at} = at;`, `at = ${at};`];
    const top = this.variable(`top${level}`);
    return [`${at} = at; ${top} = top;`, `at = ${at}; top = ${top};`];
  }

  private choice(items: readonly Expression[], site: Site): string {
    const alternatives = runs(items, isCharacterTest);
    const match = (run: Expression[], inner: Site): string =>
      run.length > 1 ? this.character(run, inner) : this.attempt(run[0], inner);
    if (alternatives.length === 1) return match(alternatives[0], site);
    const [save, restore] = this.checkpoint(site);
    const [done, failure, level] = [`chosen${site.level}`, `next${site.level}`, site.level + 1];
    const attempts = alternatives.map((run, index) =>
      index === alternatives.length - 1
        ? match(run, { ...site, level })
        : lines(block(`${failure}:`, match(run, { ...site, failure, level }), `break ${done};`), restore),
    );
    return lines(save, block(`${done}:`, attempts.filter(Boolean).join("\n")));
  }

  private loop(operand: Expression, needsOne: boolean, site: Site): string {
    const [save, restore] = this.checkpoint(site);
    const failure = `loop${site.level}`;
    // Each round takes a character, so a change of place tells of at least one.
    const from = needsOne && this.variable(`from${site.level}`);
    return lines(
      from && `${from} = at;`,
      block(`${failure}: for (;;)`, save, this.attempt(operand, { ...site, failure, level: site.level + 1 })),
      restore,
      from && `if (at === ${from}) break ${site.failure};`,
    );
  }

  private predicate(operand: Expression, isNegated: boolean, site: Site): string {
    const inner = { ...site, collects: false, level: site.level + 1 };
    const [save, restore] = this.checkpoint({ ...site, collects: false });
    if (!isNegated) return lines(save, this.expression(operand, inner), restore);
    if (operand.type === "any") return `if (at < text.length) ${this.failing([END_OF_INPUT], site)}`;
    const tests = operand.type === "choice" ? operand.items : [operand];
    if (tests.every(isCharacterTest)) {
      const { condition, isWide } = characterSet(tests);
      const read = `${this.variable("c")} = ${isWide ? "codePoint" : "text.charCodeAt"}(at);`;
      return lines(read, `if (${condition}) ${this.failing([], site)}`);
    }
    const failure = `absent${site.level}`;
    const leave = `${restore} negations--;`;
    const match = this.expression(operand, { ...inner, failure });
    return lines(`${save} negations++;`, block(`${failure}:`, match, leave, this.failing([], site)), leave);
  }
}

/** A recursive-descent parser. The grammar may be left-recursive, and may have marks for the ends of nodes. */
export function descentParser(grammar: Grammar, symbols: readonly string[]): ParserCode {
  return {
    kind: "A packrat parser",
    body: new Generator(grammar).body(),
    symbols,
    about: `Parses the start of a text or, with \`whole\`, all of it. Throws a ParseError if it does not match,
or if it nests recursive rules more than \`maxDepth\` deep, which is ${MAX_NESTING} unless given.`,
    inputType: "string",
    optionsType: "{ whole?: boolean; maxDepth?: number }",
  };
}
