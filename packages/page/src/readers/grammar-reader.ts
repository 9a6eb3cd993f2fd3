import { type Expression, type Grammar, operandsOf } from "@tcllib-ts/grammar";
import type { PluginBase, Reader } from "../manager/plugin.ts";
import { MAX_DEPTH, TOO_DEEP } from "../notation/operators.ts";
import { reportProblems } from "../notation/problems.ts";
import { Source } from "../notation/source.ts";

const UNDEFINED_REMEDY =
  "define it, or drop the alternatives that use it: put --undefined warning -t realizable after -r READER";

/** Makes a reader that checks the grammar which `parse` finds in the text. */
export function grammarReader(
  about: PluginBase & Pick<Reader, "keepsReturns">,
  parse: (source: Source) => Grammar,
): Reader<"grammar"> {
  return {
    ...about,
    gives: "grammar",
    options: {
      ...about.options,
      undefined: {
        description: "How to report a symbol that has no rule. A warning lets a part of a grammar through.",
        choices: ["error", "warning"],
        default: "error",
      },
    },
    read(text, context) {
      const grammar = parse(new Source(text, context));
      for (const expression of [grammar.start, ...grammar.rules.map((rule) => rule.expression)]) {
        if (depthOf(expression) > MAX_DEPTH) context.fail(TOO_DEEP, expression.position?.start);
      }
      context.log("info", `the grammar ${grammar.name} has ${grammar.rules.length} rules`);
      const isStrict = context.option("undefined") === "error";
      reportProblems(grammar, context, {
        errors: isStrict ? ["duplicate", "undefined"] : ["duplicate"],
        warnOfOthers: true,
        remedies: isStrict ? { undefined: UNDEFINED_REMEDY } : {},
      });
      return grammar;
    },
  };
}

function depthOf(expression: Expression): number {
  return operandsOf(expression).reduce((deepest, operand) => Math.max(deepest, 1 + depthOf(operand)), 0);
}
