import { type Expression, effectiveModes, type Grammar, type Mode, type Rule } from "@tcllib-ts/grammar";
import { nodeEndOf } from "@tcllib-ts/grammar/analysis";
import { fitForDescent } from "../descent/fit.ts";
import type { Writer } from "../manager/plugin.ts";
import { pegRule } from "../notation/peg-text.ts";
import { PACKAGE_OPTIONS, TclPackage } from "../notation/tcl-package.ts";
import {
  FOLD,
  NODE_INSTRUCTIONS,
  parseUsage,
  type TokenTest,
  tokenMessages,
  UNEXPECTED,
} from "../notation/tcl-parser.ts";
import { block, tclComment, tclWord } from "../notation/tcl-text.ts";

const STATUS = "variable ::grammar::me::tcl::ok";

const conclusion = (tree: string): string => `if {$ok} {
    isv_nonterminal_reduce ALL -1
    set tree ${tree}
    return 1
}
set tree {}
lassign [ier_get] offset messages
if {$offset eq ""} {
    set offset [expr {[icl_get] + 1}]
    # The place of a token is known only once it has been read.
    ict_advance {}
    set messages {{${UNEXPECTED}}}
}
set failure [list [list $offset [lc $offset]] $messages]
return 0`;

/** Joins commands, of which some may be left out. */
const script = (...commands: (string | false | undefined)[]): string => commands.filter(Boolean).join("\n");

function comparison(test: TokenTest): string | undefined {
  if (test.type === "terminal") return `ict_match_token ${tclWord(test.value)}`;
  if (test.type === "range") return `ict_match_tokrange ${tclWord(test.from)} ${tclWord(test.to)}`;
  if (test.type === "any") return undefined;
  return test.name === "ddigit" ? "ict_match_tokrange 0 9" : `ict_match_tokclass ${test.name}`;
}

function tokenScript(test: TokenTest): string {
  const { wrong, missing } = tokenMessages(test);
  const compare = comparison(test);
  return script(`ict_advance ${tclWord(missing)}`, compare && `if {$ok} {${compare} ${tclWord(wrong)}}`);
}

/** Puts each script but the first under `control`, and keeps the errors of those before it. */
function series(scripts: readonly string[], control: string, depth: number): string {
  const guarded = (body: string): string =>
    block(control, `set errors${depth} [ier_get]\n${body}\nier_merge $errors${depth}`);
  return scripts.map((body, index) => (index === 0 ? body : guarded(body))).join("\n");
}

/**
 * Writes a procedure for each rule, with its expression inline. An expression that fails may leave the location and the
 * AST stack anywhere: whoever goes on after a failure restores both, since tcllib's machine moves on even at the end
 * of the input. After an expression, the error status holds the errors of that expression alone.
 */
class Generator {
  private readonly modes: Map<string, Mode>;
  private readonly procedures: Map<string, string>;
  private readonly folds: boolean;
  /** A grammar with many keywords has the same few letters thousands of times. */
  private readonly terminals = new Map<string, string>();

  constructor(
    private readonly grammar: Grammar,
    private readonly frame: TclPackage,
  ) {
    this.modes = effectiveModes(grammar);
    this.folds = grammar.rules.some(({ name }) => nodeEndOf(name));
    this.procedures = new Map(
      grammar.rules.map(({ name }, index) => [name, /^\w+$/.test(name) ? `Match_${name}` : `Match${index}`]),
    );
  }

  blocks(): string[] {
    const imports = block(`namespace eval ${this.frame.namespace}`, "namespace import -force ::grammar::me::tcl::*");
    const fold = this.folds ? [`proc ${this.frame.command("Fold")} ${FOLD}`] : [];
    return [imports, this.parse(), ...fold, ...this.grammar.rules.map((rule) => this.rule(rule))];
  }

  private parse(): string {
    const body = script(
      STATUS,
      "upvar 1 $errorvar failure $astvar tree",
      "init $nextcmd",
      this.expression(this.grammar.start, true, 1),
      conclusion(this.folds ? "[Fold [sv]]" : "[sv]"),
    );
    return block(`proc ${this.frame.command("parse")} {nextcmd errorvar astvar}`, body);
  }

  private rule(rule: Rule): string {
    const mode = this.modes.get(rule.name) as Mode;
    const collects = mode === "value";
    const symbol = tclWord(rule.name);
    const node = mode !== "discard" && `${NODE_INSTRUCTIONS[mode]} ${symbol} $start${collects ? " $mark" : ""}`;
    const body = script(
      STATUS,
      `if {[inc_restore ${symbol}]} return`,
      "set start [icl_get]",
      collects && "set mark [ias_mark]",
      this.expression(rule.expression, collects, 1),
      node ? `if {$ok} {${node}} else isv_clear` : "isv_clear",
      collects && "ias_pop2mark $mark",
      `ier_nonterminal ${tclWord(`Expected ${rule.name}`)} $start`,
      `inc_save ${symbol} $start`,
    );
    const name = this.frame.command(this.procedures.get(rule.name) as string);
    return script(tclComment(pegRule(rule)), block(`proc ${name} {}`, body));
  }

  /** With `collects`, the expression's nodes are pushed on the AST stack. Its variables are named by its depth. */
  private expression(expression: Expression, collects: boolean, depth: number): string {
    switch (expression.type) {
      case "epsilon":
        return "ier_clear\niok_ok";
      case "nonterminal": {
        const pushes = collects && this.modes.get(expression.name) !== "discard";
        return script(this.procedures.get(expression.name), pushes && "if {$ok} ias_push");
      }
      case "sequence": {
        const items = expression.items.map((item) => this.expression(item, collects, depth + 1));
        return series(items, "if {$ok}", depth);
      }
      case "choice": {
        const items = expression.items.map((item, index, { length }) =>
          index < length - 1 ? this.attempt(item, collects, depth) : this.expression(item, collects, depth + 1),
        );
        return series(items, "if {!$ok}", depth);
      }
      case "optional":
        return script(this.attempt(expression.operand, collects, depth), "iok_ok");
      case "star":
      case "plus": {
        const loop = series(
          ["ier_clear\niok_ok", this.attempt(expression.operand, collects, depth)],
          "while {$ok}",
          depth,
        );
        if (expression.type === "star") return script(loop, "iok_ok");
        // Each round takes a token, so a change of place tells of at least one.
        return script(`set from${depth} [icl_get]`, loop, `if {[icl_get] != $from${depth}} iok_ok`);
      }
      case "and":
      case "not":
        return script(
          `set at${depth} [icl_get]`,
          this.expression(expression.operand, false, depth + 1),
          `icl_rewind $at${depth}`,
          expression.type === "not" && "iok_negate",
        );
      default:
        return collects ? `${this.token(expression)}\nif {$ok} isv_terminal` : this.token(expression);
    }
  }

  /** Undoes what the operand did, if it fails. */
  private attempt(operand: Expression, collects: boolean, depth: number): string {
    return script(
      `set at${depth} [icl_get]${collects ? `; set mark${depth} [ias_mark]` : ""}`,
      this.expression(operand, collects, depth + 1),
      `if {!$ok} {icl_rewind $at${depth}${collects ? `; ias_pop2mark $mark${depth}` : ""}}`,
    );
  }

  private token(test: TokenTest): string {
    if (test.type !== "terminal") return tokenScript(test);
    const known = this.terminals.get(test.value) ?? tokenScript(test);
    this.terminals.set(test.value, known);
    return known;
  }
}

export const writer: Writer<"grammar"> = {
  label: "Packrat parser in Tcl",
  help: `Writes a Tcl package with a memoizing recursive-descent parser on [package grammar::me::tcl].
Its command is [cmd {PACKAGE::parse nextcmd errorvar astvar}].`,
  needs: "grammar",
  options: PACKAGE_OPTIONS,
  write(grammar, context) {
    const frame = new TclPackage(grammar.name, context);
    const blocks = new Generator(fitForDescent(grammar, context, { marksNodes: true }), frame).blocks();
    return frame.text("A packrat parser", parseUsage(frame.command("parse")), "grammar::me::tcl", blocks);
  },
};
