import type { Grammar, Problem } from "@tcllib-ts/grammar";
import { type RewriteOptions, rewriteLeftRecursion } from "@tcllib-ts/grammar/analysis";
import { type LemonGrammar, originOf } from "../lalr/grammar.ts";
import { Tables } from "../lalr/tables.ts";
import type { PluginContext } from "../manager/plugin.ts";
import { freeOf } from "../notation/problems.ts";
import { warnOfDifferences } from "./differences.ts";
import { orderedChoices } from "./ordered-choices.ts";
import { spellTokens } from "./spelling.ts";

type Options = Pick<RewriteOptions, "marksNodes">;

/** The problems with which no parser can be made. */
export const UNFIT: readonly Problem["kind"][] = ["duplicate", "undefined", "empty-loop"];

function rewriteOrFail(given: Grammar, context: PluginContext, options: RewriteOptions): Grammar {
  const { grammar, isComplete } = rewriteLeftRecursion(given, options);
  return isComplete ? grammar : freeOf(["left-recursion"], grammar, context);
}

function pegOf(name: string, lemon: LemonGrammar, context: PluginContext, options: Options): Grammar {
  const tables = new Tables(lemon);
  tables.warnOfConflicts(context);
  const { grammar, symbols } = orderedChoices(name, tables);
  const rewritten = ({ marksNodes }: Options): Grammar =>
    rewriteOrFail(grammar, context, { marksNodes, symbols, keepsRightOperands: true });
  const marked = rewritten({ marksNodes: true });
  warnOfDifferences(marked, tables, context);
  return spellTokens(options.marksNodes ? marked : rewritten(options), lemon.tokens);
}

/** A PEG for the grammar's language that has no left recursion. Fails if there is some that cannot be rewritten. */
export function withoutLeftRecursion(grammar: Grammar, context: PluginContext, options: Options = {}): Grammar {
  const lemon = originOf(grammar, context);
  return lemon ? pegOf(grammar.name, lemon, context, options) : rewriteOrFail(grammar, context, options);
}

/** The PEG to make a recursive-descent parser of. That parser returns on every input. */
export function fitForDescent(grammar: Grammar, context: PluginContext, options?: Options): Grammar {
  return withoutLeftRecursion(freeOf(UNFIT, grammar, context), context, options);
}
