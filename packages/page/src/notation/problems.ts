import { checkGrammar, type Grammar, type Problem, removeUnreachable } from "@tcllib-ts/grammar";
import type { PluginContext } from "../manager/plugin.ts";

interface Severity {
  errors: readonly Problem["kind"][];
  /** A reader tells of every problem; a later plugin, only of those that stop it. */
  warnOfOthers?: boolean;
  /** What to do about a kind of problem, where that is not the usual. */
  remedies?: Partial<Record<Problem["kind"], string>>;
}

const REMEDIES: Severity["remedies"] = {
  duplicate: "rename one, or join the two as alternatives",
  undefined: "define it, or drop the alternatives that use it with -t realizable",
  "empty-loop": "make what it repeats take at least one character",
  "empty-range": "swap its ends",
  "left-recursion":
    "this kind cannot be made a loop, so move the call to the very front of an alternative, or use -w js",
};

function withRemedy(message: string, remedy?: string): string {
  if (!remedy) return message;
  return message.endsWith("?") ? `${message} If not, ${remedy}` : `${message}; ${remedy}`;
}

/** Reports what is wrong with a grammar, and ends the plugin's run at the last error. */
export function reportProblems(grammar: Grammar, context: PluginContext, severity: Severity): void {
  const isError = ({ kind }: Problem): boolean => severity.errors.includes(kind);
  const remedies = { ...REMEDIES, ...severity.remedies };
  const problems = checkGrammar(grammar);
  // Left recursion is no fault until a writer finds that it cannot be rewritten.
  const minor = problems.filter((problem) => !isError(problem) && problem.kind !== "left-recursion");
  for (const { kind, message, position } of severity.warnOfOthers ? minor : []) {
    context.warning(withRemedy(message, remedies[kind]), position?.start, position?.end);
  }
  const fatal = problems.filter(isError);
  for (const [index, { kind, message, position }] of fatal.entries()) {
    const report = index < fatal.length - 1 ? context.error : context.fail;
    report(withRemedy(message, remedies[kind]), position?.start, position?.end);
  }
}

/** The grammar free of these kinds of problems: without its unreachable rules, if only they are at fault. */
export function freeOf(errors: readonly Problem["kind"][], grammar: Grammar, context: PluginContext): Grammar {
  if (!checkGrammar(grammar).some(({ kind }) => errors.includes(kind))) return grammar;
  const reachable = removeUnreachable(grammar);
  reportProblems(reachable, context, { errors });
  context.warning("the unreachable rules are left out, since no parser can be made of some of them");
  return reachable;
}
