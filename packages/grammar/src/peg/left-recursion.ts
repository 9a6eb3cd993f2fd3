import type { EmptyMatchTest } from "./empty-match.ts";
import { type Expression, type Grammar, operandsOf } from "./model.ts";

export type Call = Extract<Expression, { type: "nonterminal" }>;

/**
 * Cycles of calls that take no character on the way; every left-recursive rule lies on one of them.
 * A cycle's last call leads back to the rule in which its first call stands.
 */
export function leftRecursiveCycles(grammar: Grammar, mayMatchEmpty: EmptyMatchTest): Call[][] {
  const calls = new Map(grammar.rules.map((rule) => [rule.name, firstCalls(rule.expression, mayMatchEmpty)]));
  removeDeadEnds(calls);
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

function firstCalls(expression: Expression, mayMatchEmpty: EmptyMatchTest): Call[] {
  if (expression.type === "nonterminal") return [expression];
  const operands = operandsOf(expression);
  const consumer = expression.type === "sequence" ? operands.findIndex((item) => !mayMatchEmpty(item)) : -1;
  const leading = consumer < 0 ? operands : operands.slice(0, consumer + 1);
  return leading.flatMap((operand) => firstCalls(operand, mayMatchEmpty));
}

/** Drops the rules that lead into no cycle, so that a sound grammar of any size needs no search. */
function removeDeadEnds(calls: Map<string, Call[]>): void {
  const callers = new Map<string, string[]>([...calls.keys()].map((name) => [name, []]));
  const open = new Map<string, number>();
  for (const [name, own] of calls) {
    const defined = own.filter((call) => calls.has(call.name));
    for (const call of defined) callers.get(call.name)?.push(name);
    open.set(name, defined.length);
  }
  const dead = [...calls.keys()].filter((name) => open.get(name) === 0);
  for (const name of dead) {
    calls.delete(name);
    for (const caller of callers.get(name) ?? []) {
      const left = (open.get(caller) ?? 0) - 1;
      open.set(caller, left);
      if (left === 0) dead.push(caller);
    }
  }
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
