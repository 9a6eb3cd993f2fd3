import { checkGrammar, type Grammar, type Problem, removeUnreachable } from "@tcllib-ts/grammar";
import type { PluginContext } from "../manager/plugin.ts";

interface Severity {
  errors: readonly Problem["kind"][];
  /** A reader tells of every problem; a later plugin, only of those that stop it. */
  warnOfOthers?: boolean;
}

/** Reports what is wrong with a grammar, and ends the plugin's run at the last error. */
export function reportProblems(grammar: Grammar, context: PluginContext, { errors, warnOfOthers }: Severity): void {
  const isError = (problem: Problem): boolean => errors.includes(problem.kind);
  const problems = checkGrammar(grammar);
  for (const { message, position } of problems.filter((problem) => warnOfOthers && !isError(problem))) {
    context.warning(message, position?.start, position?.end);
  }
  const fatal = problems.filter(isError);
  for (const [index, { message, position }] of fatal.entries()) {
    (index < fatal.length - 1 ? context.error : context.fail)(message, position?.start, position?.end);
  }
}

/**
 * The grammar to make a parser of: without its unreachable rules, if only they are at fault. Left recursion need not
 * stop a Tcl parser: tcllib makes them of such grammars, and they work on input that keeps clear of the rule.
 */
export function fitForParser(grammar: Grammar, context: PluginContext, ...alsoUnfit: Problem["kind"][]): Grammar {
  const errors: Problem["kind"][] = ["duplicate", "undefined", "empty-loop", ...alsoUnfit];
  if (!checkGrammar(grammar).some(({ kind }) => errors.includes(kind))) return grammar;
  const reachable = removeUnreachable(grammar);
  reportProblems(reachable, context, { errors });
  context.warning("the unreachable rules are left out, since no parser can be made of some of them");
  return reachable;
}
