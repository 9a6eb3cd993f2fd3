import { cyclicGroups } from "./cycles.ts";
import { type EmptyMatchTest, emptyMatchTest } from "./empty-match.ts";
import { type Expression, type Grammar, operandsOf } from "./model.ts";

export type Call = Extract<Expression, { type: "nonterminal" }>;

/**
 * Cycles of calls that take no character on the way; every left-recursive rule lies on one of them.
 * A cycle's last call leads back to the rule in which its first call stands.
 */
export function leftRecursiveCycles(grammar: Grammar, mayMatchEmpty: EmptyMatchTest): Call[][] {
  const groups = leftRecursiveGroups(grammar, mayMatchEmpty);
  const groupOf = new Map(groups.flatMap((group) => group.map((name) => [name, group])));
  const calls = new Map<string, Call[]>();
  for (const { name, expression } of grammar.rules) {
    const staysInGroup = (call: Call): boolean => groupOf.get(call.name) === groupOf.get(name);
    if (groupOf.has(name)) calls.set(name, firstCalls(expression, mayMatchEmpty).filter(staysInGroup));
  }
  const cycles: Call[][] = [];
  const covered = new Set<string>();
  for (const [name, own] of calls) {
    if (covered.has(name) && !own.some((call) => call.name === name)) continue;
    const cycle = shortestCycle(name, calls);
    if (!cycle) continue;
    cycles.push(cycle);
    for (const call of cycle) covered.add(call.name);
  }
  return cycles;
}

/** The groups of rules that call each other, or themselves, before they take a character. */
export function leftRecursiveGroups(grammar: Grammar, mayMatchEmpty = emptyMatchTest(grammar)): string[][] {
  const callees = (expression: Expression): string[] => firstCalls(expression, mayMatchEmpty).map(({ name }) => name);
  return cyclicGroups(new Map(grammar.rules.map(({ name, expression }) => [name, callees(expression)])));
}

/** The calls that an expression may make before it takes a character. */
export function firstCalls(expression: Expression, mayMatchEmpty: EmptyMatchTest): Call[] {
  if (expression.type === "nonterminal") return [expression];
  const operands = operandsOf(expression);
  const consumer = expression.type === "sequence" ? operands.findIndex((item) => !mayMatchEmpty(item)) : -1;
  const leading = consumer < 0 ? operands : operands.slice(0, consumer + 1);
  return leading.flatMap((operand) => firstCalls(operand, mayMatchEmpty));
}

function shortestCycle(origin: string, calls: ReadonlyMap<string, Call[]>): Call[] | undefined {
  const arrivals = new Map<string, { caller: string; call: Call }>();
  const queue = [origin];
  for (const caller of queue) {
    for (const call of calls.get(caller) ?? []) {
      if (arrivals.has(call.name)) continue;
      arrivals.set(call.name, { caller, call });
      queue.push(call.name);
    }
    if (arrivals.has(origin)) break;
  }
  const backwards: Call[] = [];
  for (let step = arrivals.get(origin); step; step = arrivals.get(step.caller)) {
    backwards.push(step.call);
    if (step.caller === origin) return backwards.reverse();
  }
  return undefined;
}
