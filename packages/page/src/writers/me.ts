import { type Expression, effectiveModes, type Grammar, type Mode, type Rule } from "@tcllib-ts/grammar";
import type { Writer } from "../manager/plugin.ts";
import { pegRule } from "../notation/peg-text.ts";
import { reportProblems, UNFIT_FOR_PARSER } from "../notation/problems.ts";
import { PACKAGE_OPTIONS, TclPackage } from "../notation/tcl-package.ts";
import { NODE_INSTRUCTIONS, parseUsage, type TokenTest, tokenMessages, UNEXPECTED } from "../notation/tcl-parser.ts";
import { indent, tclComment, tclWord } from "../notation/tcl-text.ts";

const STATUS = "variable ::grammar::me::tcl::ok";

const block = (head: string, body: readonly string[]): string[] => [`${head} {`, ...indent(body), "}"];

function comparison(test: TokenTest): string | undefined {
  if (test.type === "terminal") return `ict_match_token ${tclWord(test.value)}`;
  if (test.type === "range") return `ict_match_tokrange ${tclWord(test.from)} ${tclWord(test.to)}`;
  if (test.type === "any") return undefined;
  return test.name === "ddigit" ? "ict_match_tokrange 0 9" : `ict_match_tokclass ${test.name}`;
}

/**
 * Writes a procedure for each rule, with its expression inline. An expression that fails may leave the location and the
 * AST stack anywhere: whoever goes on after a failure restores both, since tcllib's machine moves on even at the end
 * of the input. After an expression, the error status holds the errors of that expression alone.
 */
class Generator {
  private readonly modes: Map<string, Mode>;
  private readonly procedures: Map<string, string>;

  constructor(
    private readonly grammar: Grammar,
    private readonly frame: TclPackage,
  ) {
    this.modes = effectiveModes(grammar);
    this.procedures = new Map(
      grammar.rules.map(({ name }, index) => [name, /^\w+$/.test(name) ? `Match_${name}` : `Match${index}`]),
    );
  }

  blocks(): string[] {
    const imports = block(`namespace eval ${this.frame.namespace}`, ["namespace import -force ::grammar::me::tcl::*"]);
    return [imports, this.parse(), ...this.grammar.rules.map((rule) => this.rule(rule))].map((lines) =>
      lines.join("\n"),
    );
  }

  private parse(): string[] {
    return block(`proc ${this.frame.command("parse")} {nextcmd errorvar astvar}`, [
      STATUS,
      "upvar 1 $errorvar failure $astvar tree",
      "init $nextcmd",
      ...this.expression(this.grammar.start, true, 1),
      ...block("if {$ok}", ["isv_nonterminal_reduce ALL -1", "set tree [sv]", "return 1"]),
      "set tree {}",
      "lassign [ier_get] offset messages",
      ...block('if {$offset eq ""}', ["set offset [expr {max(0, [tokens] - 1)}]", `set messages {{${UNEXPECTED}}}`]),
      "set failure [list [list $offset [lc $offset]] $messages]",
      "return 0",
    ]);
  }

  private rule(rule: Rule): string[] {
    const mode = this.modes.get(rule.name) as Mode;
    const collects = mode === "value";
    const symbol = tclWord(rule.name);
    const node = mode !== "discard" && `${NODE_INSTRUCTIONS[mode]} ${symbol} $start${collects ? " $mark" : ""}`;
    const procedure = block(`proc ${this.frame.command(this.procedures.get(rule.name) as string)} {}`, [
      STATUS,
      `if {[inc_restore ${symbol}]} return`,
      "set start [icl_get]",
      ...(collects ? ["set mark [ias_mark]"] : []),
      ...this.expression(rule.expression, collects, 1),
      node ? `if {$ok} {${node}} else isv_clear` : "isv_clear",
      ...(collects ? ["ias_pop2mark $mark"] : []),
      `ier_nonterminal ${tclWord(`Expected ${rule.name}`)} $start`,
      `inc_save ${symbol} $start`,
    ]);
    return [tclComment(pegRule(rule)), ...procedure];
  }

  /** With `collects`, the expression's nodes are pushed on the AST stack. Its variables are named by its depth. */
  private expression(expression: Expression, collects: boolean, depth: number): string[] {
    const [save, rewind] = [`set at${depth} [icl_get]`, `icl_rewind $at${depth}`];
    const inner = (operand: Expression): string[] => this.expression(operand, collects, depth + 1);
    const attempt = (operand: Expression): string[] => [
      collects ? `${save}; set mark${depth} [ias_mark]` : save,
      ...inner(operand),
      `if {!$ok} {${rewind}${collects ? `; ias_pop2mark $mark${depth}` : ""}}`,
    ];
    const keepingErrors = (lines: string[]): string[] => [
      `set errors${depth} [ier_get]`,
      ...lines,
      `ier_merge $errors${depth}`,
    ];
    const series = ([first, ...rest]: string[][], condition: string): string[] => [
      ...first,
      ...rest.flatMap((lines) => block(`if {${condition}}`, keepingErrors(lines))),
    ];

    switch (expression.type) {
      case "epsilon":
        return ["ier_clear", "iok_ok"];
      case "nonterminal": {
        const pushes = collects && this.modes.get(expression.name) !== "discard";
        return [this.procedures.get(expression.name) as string, ...(pushes ? ["if {$ok} ias_push"] : [])];
      }
      case "sequence":
        return series(expression.items.map(inner), "$ok");
      case "choice":
        return series(
          expression.items.map((item, index, { length }) => (index < length - 1 ? attempt : inner)(item)),
          "!$ok",
        );
      case "optional":
        return [...attempt(expression.operand), "iok_ok"];
      case "star":
      case "plus": {
        const loop = ["ier_clear", "iok_ok", ...block("while {$ok}", keepingErrors(attempt(expression.operand)))];
        if (expression.type === "star") return [...loop, "iok_ok"];
        // Each round takes a token, so a change of place tells of at least one.
        return [`set from${depth} [icl_get]`, ...loop, `if {[icl_get] != $from${depth}} iok_ok`];
      }
      case "and":
        return [save, ...this.expression(expression.operand, false, depth + 1), rewind];
      case "not":
        return [save, ...this.expression(expression.operand, false, depth + 1), rewind, "iok_negate"];
      default: {
        const { wrong, missing } = tokenMessages(expression);
        const compare = comparison(expression);
        return [
          `ict_advance ${tclWord(missing)}`,
          ...(compare ? [`if {$ok} {${compare} ${tclWord(wrong)}}`] : []),
          ...(collects ? ["if {$ok} isv_terminal"] : []),
        ];
      }
    }
  }
}

export const writer: Writer<"grammar"> = {
  label: "Packrat parser in Tcl",
  help: `Writes a Tcl package with a memoizing recursive-descent parser on [package grammar::me::tcl].
Its command is [cmd {PACKAGE::parse nextcmd errorvar astvar}].`,
  needs: "grammar",
  options: PACKAGE_OPTIONS,
  write(grammar, context) {
    reportProblems(grammar, context, { errors: UNFIT_FOR_PARSER });
    const frame = new TclPackage(grammar.name, context);
    const blocks = new Generator(grammar, frame).blocks();
    return frame.text("A packrat parser", parseUsage(frame.command("parse")), "grammar::me::tcl", blocks);
  },
};
