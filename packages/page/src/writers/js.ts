import { effectiveModes, type Grammar } from "@tcllib-ts/grammar";
import { rewriteLeftRecursion } from "@tcllib-ts/grammar/analysis";
import { UNFIT } from "../descent/fit.ts";
import { descentParser } from "../javascript/descent.ts";
import { type ParserCode, parserModule } from "../javascript/module.ts";
import { tableDrivenParser } from "../javascript/table-driven.ts";
import { originOf } from "../lalr/grammar.ts";
import { Tables } from "../lalr/tables.ts";
import type { PluginContext, Writer } from "../manager/plugin.ts";
import { warnOfTokens } from "../notation/layout.ts";
import { freeOf } from "../notation/problems.ts";

function parserOf(given: Grammar, context: PluginContext): ParserCode {
  const grammar = freeOf(UNFIT, given, context);
  const lemon = originOf(grammar, context);
  if (lemon) {
    const tables = new Tables(lemon);
    tables.warnOfConflicts(context);
    return tableDrivenParser(tables);
  }
  warnOfTokens(grammar, context);
  const symbols = [...effectiveModes(grammar)].flatMap(([name, mode]) => (mode === "discard" ? [] : [name]));
  return descentParser(rewriteLeftRecursion(grammar, { marksNodes: true }).grammar, symbols);
}

export const writer: Writer<"grammar"> = {
  label: "Parser in JavaScript",
  help: `Writes a module that needs no other: a packrat parser for a PEG, and an LALR(1) parser for a LEMON grammar. Its
[fun parse] gives the tree of the Tcl parser, as arrays. The module has its types as JSDoc comments; an output named
[file X.js], [file X.mjs] or [file X.cjs] also gets a declaration file beside it.`,
  needs: "grammar",
  options: {
    module: {
      description: "The kind of module. The default is commonjs for an output named X.cjs, and otherwise es.",
      choices: ["es", "commonjs"],
    },
  },
  write(grammar, context) {
    const ending = /\.[cm]js$/.exec(context.output ?? "")?.[0];
    const named = ending && (ending === ".cjs" ? "commonjs" : "es");
    const kind = context.option("module") ?? named;
    if (named && kind !== named) context.fail(`Node cannot load --module ${kind} from a ${ending} file; name it X.js`);
    return parserModule(grammar.name, parserOf(grammar, context), kind === "commonjs", context.output);
  },
};
