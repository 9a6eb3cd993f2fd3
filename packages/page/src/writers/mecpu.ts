import { nodeEndOf } from "@tcllib-ts/grammar/analysis";
import type { PluginContext, Writer } from "../manager/plugin.ts";
import { assemble, type Instruction } from "../notation/assembly.ts";
import { PACKAGE_OPTIONS, TclPackage } from "../notation/tcl-package.ts";
import { FOLD, parseUsage, UNEXPECTED } from "../notation/tcl-parser.ts";
import { block, tclComment, tclWord } from "../notation/tcl-text.ts";

const methods = (tree: (node: string) => string): string => `component cpu
delegate method * to cpu

constructor {} {
    install cpu using ::grammar::me::cpu \${selfns}::cpu $program
}

destructor {
    catch {$cpu destroy}
}

method sv {} {
    ${tree("[$cpu sv]")}
}

method ast {} {
    ${tree("[$cpu ast]")}
}

# The CPU names a symbol by its index in the pool, and starts its node, and the
# terminal under a node in match mode, one token early. grammar::me_ast does neither.
proc Tree {node {early {}}} {
    if {![llength $node]} return
    set children [lassign $node symbol first last]
    if {$symbol eq ""} {
        return [list {} [expr {$first + ($first eq $early)}] $last]
    }
    set tree [list [lindex $program 1 $symbol] [expr {$first + 1}] $last]
    foreach child $children {
        lappend tree [Tree $child $first]
    }
    return $tree
}`;

const PARSE = `{nextcmd errorvar astvar} {
    upvar 1 $errorvar failure $astvar tree
    set parser [parser create %AUTO%]
    set places {}
    try {
        # Each run of the CPU copies its whole state, so it gets all the input first.
        while {[llength [set token [uplevel #0 $nextcmd]]]} {
            $parser put {*}$token
            lappend places [lrange $token 2 3]
        }
        $parser eof
        $parser run
        set tree [$parser sv]
        if {[$parser ok]} {return 1}
        lassign [$parser error] offset messages
        if {$offset eq ""} {
            set offset [expr {[$parser at] + 1}]
            set messages {{${UNEXPECTED}}}
        }
        set failure [list [list $offset [lindex $places $offset]] $messages]
        return 0
    } finally {
        $parser destroy
    }
}`;

const OBJECT_USAGE = `Makes an object with the methods of grammar::me::cpu (put, eof, run, ok, ast, ...),
which can be fed tokens as they arrive.`;

const NUMBERS_PER_LINE = 24;

function numberLines(numbers: readonly number[]): string[] {
  return Array.from({ length: Math.ceil(numbers.length / NUMBERS_PER_LINE) }, (_, line) =>
    numbers.slice(line * NUMBERS_PER_LINE, (line + 1) * NUMBERS_PER_LINE).join(" "),
  );
}

/** Each instruction with its address, under its label if it has one. */
function listing(instructions: readonly Instruction[]): string {
  let address = 0;
  const lines = instructions.flatMap(([label, ...words]) => {
    const line = `${String(address).padStart(7)}  ${words.map(tclWord).join(" ")}`;
    address += words.length;
    return label ? [`${tclWord(label)}:`, line] : [line];
  });
  return lines.join("\n");
}

function fillTemplate(path: string, fields: Record<string, string>, context: PluginContext): string {
  const template = context.files?.read(path) ?? context.fail(`cannot read the template ${path}: no such file`);
  return template.replace(/@([A-Z]+)@/g, (placeholder, name: string) => fields[name] ?? placeholder);
}

export const writer: Writer<"assembly"> = {
  label: "Parser for the ME CPU",
  help: `Writes a Tcl package with a parser on [package grammar::me::cpu], from the code of the transform [const mecpu].
The package's own command makes parser objects, and [cmd {PACKAGE::parse nextcmd errorvar astvar}] reads all input and parses it.`,
  needs: "assembly",
  options: {
    ...PACKAGE_OPTIONS,
    template: {
      description: `A file to write instead of the package, with these replaced: @NAME@ (the grammar), @PKG@, @COPY@,
@FNSN@ (the code), @FPOL@ (its strings), @TMAP@ (its token map, which is empty) and @ASMP@ (a listing, as comments).`,
    },
    cmarker: { description: "What starts a comment in the template's language.", default: "#" },
  },
  write({ name, instructions }, context) {
    const frame = new TclPackage(name, context);
    const { code, pool } = assemble(instructions);
    const [numbers, strings] = [numberLines(code.flat()), pool.map(tclWord)];

    const template = context.option("template");
    if (template) {
      const marker = context.option("cmarker");
      const notice = context.option("copyright");
      const fields = {
        NAME: name,
        PKG: frame.name,
        COPY: notice ? `${tclComment(`(C) ${notice}`, marker)}\n` : "",
        FNSN: numbers.join("\n"),
        FPOL: strings.join("\n"),
        TMAP: "",
        ASMP: tclComment(listing(instructions), marker),
      };
      return fillTemplate(template, fields, context);
    }

    const program = `typevariable program [list${block("", numbers.join("\n"))}${block("", strings.join("\n"))} {}]`;
    const body = pool.some(nodeEndOf)
      ? `${methods((node) => `Fold [Tree ${node}]`)}\n\nproc Fold ${FOLD}`
      : methods((node) => `Tree ${node}`);
    const usage = `${frame.namespace} OBJECT\n\n${OBJECT_USAGE}\n\n${parseUsage(frame.command("parse"))}`;
    return frame.text("A parser on the ME CPU", usage, "grammar::me::cpu", [
      "package require snit",
      block(`snit::type ${frame.command("parser")}`, `${program}\n\n${body}`),
      frame.alias("parser"),
      `proc ${frame.command("parse")} ${PARSE}`,
      tclComment(`The program, by address:\n\n${listing(instructions)}`),
    ]);
  },
};
