import { type EmptyMatchTest, emptyMatchTest } from "./empty-match.ts";
import { firstCalls, leftRecursiveGroups } from "./left-recursion.ts";
import { choice, type Expression, type Grammar, type Mode, operandsOf, type Rule, sequence } from "./model.ts";
import { effectiveModes } from "./modes.ts";
import { nodeEndRule } from "./node-ends.ts";
import { removeUnreachable } from "./prune.ts";

export interface RewriteOptions {
  /** Marks the ends of the nodes that the rewriting would lose; see `NodeEnd`. */
  marksNodes?: boolean;
  /** With `marksNodes`, the rules whose nodes bear another symbol than their name. */
  symbols?: ReadonlyMap<string, string>;
  /** Leaves the last call in `E <- E '-' E` as it is. Otherwise it takes one operand, so that trees lean left. */
  keepsRightOperands?: boolean;
}

export interface Rewritten {
  grammar: Grammar;
  /** Whether no left recursion is left. */
  isComplete: boolean;
}

/** A way to match a rule: a call of `head`, which is in the rule's group, and then `tail`; or else `tail` alone. */
interface Branch {
  head?: string;
  tail: Expression;
}

/** Rules that all call each other first can be written into each other in very many ways. */
const MAX_SIZE = 5000;
const MAX_NESTING = 40;

const EMPTY: Expression = { type: "epsilon" };
const NEVER: Expression = { type: "not", operand: EMPTY };
const call = (name: string): Expression => ({ type: "nonterminal", name });
const itemsOf = (expression: Expression): Expression[] =>
  expression.type === "sequence" ? expression.items : [expression];
const sizeOf = (expression: Expression): number => operandsOf(expression).reduce((sum, each) => sum + sizeOf(each), 1);

class Unrewritable extends Error {}

/** Solves the rules of one group as linear equations: `A <- A x / y` is `A <- y x*`. */
class GroupSolver {
  private readonly branches = new Map<string, Branch[]>();
  /** The rules that a solution needs besides the group's own. */
  readonly added = new Map<string, Rule>();
  private readonly operands = new Map<string, string>();
  private steps = 0;

  constructor(
    private readonly rules: ReadonlyMap<string, Rule>,
    private readonly mayMatchEmpty: EmptyMatchTest,
    private readonly options: RewriteOptions,
    private readonly freshName: (wish: string) => string,
  ) {
    for (const [name, { expression }] of rules) this.branches.set(name, this.split(expression));
    if (options.keepsRightOperands) return;
    for (const [name, branches] of this.branches) for (const branch of branches) this.leanLeft(name, branch);
  }

  solve(): Rule[] {
    return [...this.rules.values()].map((rule) => {
      this.steps = 0;
      const isMarked = Boolean(this.options.marksNodes) && rule.mode === "value";
      const { others, loop } = this.expand([rule.name], isMarked);
      const seed = others.get(undefined) ?? NEVER;
      const operand = this.operands.get(rule.name);
      if (operand) this.added.set(operand, { ...rule, name: operand, expression: seed });
      return { ...rule, expression: sequence([seed, loop], rule.expression.position) };
    });
  }

  private startsInGroup(expression: Expression): boolean {
    return firstCalls(expression, this.mayMatchEmpty).some(({ name }) => this.rules.has(name));
  }

  private split(expression: Expression): Branch[] {
    if (!this.startsInGroup(expression)) return [{ tail: expression }];
    if (expression.type === "nonterminal") return [{ head: expression.name, tail: EMPTY }];
    if (expression.type === "choice") return expression.items.flatMap((item) => this.split(item));
    if (expression.type === "optional") return [...this.split(expression.operand), { tail: EMPTY }];
    if (expression.type !== "sequence") throw new Unrewritable();
    const [first, ...rest] = expression.items;
    // In `B? A x`, the call of A comes first only if B is absent.
    const leads: Branch[] =
      first.type === "optional" && !this.startsInGroup(first)
        ? [{ tail: first.operand }, { tail: EMPTY }]
        : this.split(first);
    return leads.flatMap(({ head, tail }) => {
      if (head === undefined && tail.type === "epsilon") return this.split(sequence(rest));
      const whole = sequence([tail, ...rest]);
      if (head === undefined && this.startsInGroup(whole)) throw new Unrewritable();
      return [{ head, tail: whole }];
    });
  }

  /** Whether a match of `part` is a match of `whole` as it stands, through alternatives that are a single call. */
  private standsFor(part: string, whole: string): boolean {
    const reached = new Set([whole]);
    for (const name of reached) {
      for (const { head, tail } of this.branches.get(name) ?? []) if (head && tail === EMPTY) reached.add(head);
    }
    return reached.has(part);
  }

  /** What the last call no longer takes, the loop around it does. */
  private leanLeft(name: string, branch: Branch): void {
    const items = itemsOf(branch.tail);
    const last = items[items.length - 1];
    if (last.type !== "nonterminal" || last.name !== branch.head || !this.standsFor(name, last.name)) return;
    const operand = this.operands.get(last.name) ?? this.freshName(`${last.name}_operand`);
    this.operands.set(last.name, operand);
    branch.tail = sequence([...items.slice(0, -1), { ...last, name: operand }]);
  }

  private endOf(name: string): Expression {
    const mode = this.rules.get(name)?.mode as Mode;
    const mark = nodeEndRule({ symbol: this.options.symbols?.get(name) ?? name, mode });
    this.added.set(mark.name, mark);
    return call(mark.name);
  }

  /** The last rule of `path` with all others written in, but those on the path: a tail for each head, and its loop. */
  private expand(path: string[], isMarked: boolean): { others: Map<string | undefined, Expression>; loop: Expression } {
    if (++this.steps > MAX_SIZE || path.length > MAX_NESTING) throw new Unrewritable();
    const name = path[path.length - 1];
    const tails = new Map<string | undefined, Expression[]>();
    const add = (head: string | undefined, tail: Expression): void => {
      if (!tails.has(head)) tails.set(head, []);
      tails.get(head)?.push(tail);
    };
    for (const { head, tail } of this.branches.get(name) ?? []) {
      if (head === undefined || path.includes(head)) {
        add(head, tail);
        continue;
      }
      const { others, loop } = this.expand([...path, head], isMarked);
      for (const [innerHead, innerTail] of others) add(innerHead, sequence([innerTail, loop, tail]));
    }

    const end = isMarked ? this.endOf(name) : EMPTY;
    const others = new Map([...tails].map(([head, items]) => [head, sequence([choiceOf(items), end])]));
    const isTooLarge = path.length > 1 && [...others.values()].some((tail) => sizeOf(tail) > MAX_SIZE);
    if (isTooLarge) throw new Unrewritable();
    const round = others.get(name);
    others.delete(name);
    if (round && (tails.get(name) ?? []).some((tail) => this.mayAddNothing(tail))) throw new Unrewritable();
    return { others, loop: round ? { type: "star", operand: round } : EMPTY };
  }

  private mayAddNothing(expression: Expression): boolean {
    if (expression.type === "sequence") return expression.items.every((item) => this.mayAddNothing(item));
    if (expression.type === "choice") return expression.items.some((item) => this.mayAddNothing(item));
    if (expression.type !== "nonterminal") return this.mayMatchEmpty(expression);
    const whole = [...this.operands].find(([, operand]) => operand === expression.name)?.[0];
    return whole ? this.mayMatchEmpty(call(whole)) : this.added.has(expression.name) || this.mayMatchEmpty(expression);
  }
}

function choiceOf(items: Expression[]): Expression {
  const endsEmpty = items.length > 1 && items[items.length - 1].type === "epsilon";
  return endsEmpty ? { type: "optional", operand: choice(items.slice(0, -1)) } : choice(items);
}

/**
 * Turns left recursion into loops: a rule matches one of its alternatives that do not start with it, and then, for
 * as long as it can, the rest of one that does. The rules of a group that cannot be so rewritten stay as they are.
 */
export function rewriteLeftRecursion(grammar: Grammar, options: RewriteOptions = {}): Rewritten {
  const mayMatchEmpty = emptyMatchTest(grammar);
  const groups = leftRecursiveGroups(grammar, mayMatchEmpty);
  if (groups.length === 0 && !options.symbols?.size) return { grammar, isComplete: true };
  const modes = effectiveModes(grammar);
  const given = new Map(grammar.rules.map((rule) => [rule.name, { ...rule, mode: modes.get(rule.name) as Mode }]));
  const taken = new Set(given.keys());
  const freshName = (wish: string): string => {
    if (taken.has(wish)) return freshName(`${wish}_`);
    taken.add(wish);
    return wish;
  };

  const solutions = new Map<string[], Rule[]>();
  for (const group of groups) {
    try {
      const members = new Map(group.map((name) => [name, given.get(name) as Rule]));
      const solver = new GroupSolver(members, mayMatchEmpty, options, freshName);
      solutions.set(group, [...solver.solve(), ...solver.added.values()]);
    } catch (error) {
      if (!(error instanceof Unrewritable)) throw error;
    }
  }

  const assemble = (): Grammar => {
    const rules = new Map(grammar.rules.map((rule) => [rule.name, rule]));
    for (const [name, symbol] of options.marksNodes ? (options.symbols ?? []) : []) {
      const rule = rules.get(name);
      if (!rule) continue;
      const mark = nodeEndRule({ symbol, mode: rule.mode });
      rules.set(name, { ...rule, expression: sequence([rule.expression, call(mark.name)]) }).set(mark.name, mark);
    }
    for (const solution of solutions.values()) for (const rule of solution) rules.set(rule.name, rule);
    return { ...grammar, rules: [...rules.values()] };
  };
  // After a seed that can be empty, the loop comes first, and it may start with the rule again.
  const remaining = new Set(leftRecursiveGroups(assemble()).flat());
  for (const [group, rules] of solutions) if (rules.some(({ name }) => remaining.has(name))) solutions.delete(group);
  const isIndirect = groups.some((group) => group.length > 1);
  return { grammar: isIndirect ? withoutInlined(assemble(), grammar) : assemble(), isComplete: remaining.size === 0 };
}

/** A rule that is now written into all its callers is of no more use. */
function withoutInlined(rewritten: Grammar, original: Grammar): Grammar {
  const reached = new Set(removeUnreachable(original).rules.map(({ name }) => name));
  const roots = [rewritten.start, ...rewritten.rules.flatMap(({ name }) => (reached.has(name) ? [] : [call(name)]))];
  return { ...rewritten, rules: removeUnreachable({ ...rewritten, start: sequence(roots) }).rules };
}
