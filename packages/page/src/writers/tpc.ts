import { expandClasses } from "@tcllib-ts/grammar";
import { withoutLeftRecursion } from "../descent/fit.ts";
import type { Writer } from "../manager/plugin.ts";
import { CONTAINER_CLASSES, halfBakedLines } from "../notation/tcl-expression.ts";
import { PACKAGE_OPTIONS, TclPackage } from "../notation/tcl-package.ts";
import { block } from "../notation/tcl-text.ts";

const HELPERS = `variable container [::grammar::peg %AUTO%]

proc container {} {
    variable container
    return $container
}

proc Start {expression} {
    variable container
    $container start $expression
}

proc Define {mode symbol expression} {
    variable container
    $container nonterminal add $symbol $expression
    $container nonterminal mode $symbol $mode
}
`;

export const writer: Writer<"grammar"> = {
  label: "Tcl package with a PEG container",
  help: `Writes a Tcl package whose command, named as the package, returns a [package grammar::peg] container
that holds the grammar. [package grammar::peg::interp] can parse with it.`,
  needs: "grammar",
  options: PACKAGE_OPTIONS,
  write(given, context) {
    const grammar = withoutLeftRecursion(given, context);
    const frame = new TclPackage(grammar.name, context);
    const body = [HELPERS, ...halfBakedLines(expandClasses(grammar, CONTAINER_CLASSES))].join("\n");
    return frame.text("A container", `${frame.namespace}\n\nReturns the grammar::peg object.`, "grammar::peg", [
      block(`namespace eval ${frame.namespace}`, body),
      frame.alias("container"),
    ]);
  },
};
