import {
  type ClassName,
  type Expression,
  effectiveModes,
  expandClasses,
  type Grammar,
  type Mode,
  operandsOf,
  type Rule,
} from "@tcllib-ts/grammar";
import { fitForDescent } from "../descent/fit.ts";
import type { Transform } from "../manager/plugin.ts";
import { CPU_CLASSES, type Instruction } from "../notation/assembly.ts";
import { NODE_INSTRUCTIONS, type TokenTest, tokenMessages } from "../notation/tcl-parser.ts";

/**
 * An expression that fails may leave the location and the AST stack anywhere: whoever goes on after a failure
 * restores both. That also makes up for tcllib's CPU, which, unlike its manual, does not step back from a wrong token,
 * and does not push the location at a call. Afterwards the error status holds the errors of that expression alone.
 */
class Compiler {
  private readonly instructions: Instruction[] = [];
  private readonly modes: Map<string, Mode>;
  /** Labels that fell on one instruction go by the name of the first. */
  private readonly aliases = new Map<string, string>();
  private readonly subroutines = new Map<string, () => void>();
  private pendingLabel = "";
  private labels = 0;

  constructor(private readonly grammar: Grammar) {
    this.modes = effectiveModes(grammar);
  }

  compile(): Instruction[] {
    this.emit("icl_push");
    this.node("ALL", "value", this.grammar.start);
    const failed = this.jump("icf_jfail");
    this.emit("ias_push");
    this.place(failed);
    this.emit("icl_pop");
    this.emit("icf_halt");
    for (const rule of this.grammar.rules) this.rule(rule);
    for (const [label, body] of this.subroutines) {
      this.place(label);
      body();
      this.emit("icf_ntreturn");
    }
    for (const instruction of this.instructions) {
      const [, name, target] = instruction;
      if (/^icf_j|^inc_restore/.test(name)) instruction[2] = this.aliases.get(target) ?? target;
    }
    return this.instructions;
  }

  private emit(name: string, ...operands: string[]): void {
    this.instructions.push([this.pendingLabel, name, ...operands]);
    this.pendingLabel = "";
  }

  private newLabel(): string {
    return `L${++this.labels}`;
  }

  private place(label: string): void {
    if (this.pendingLabel) this.aliases.set(label, this.pendingLabel);
    else this.pendingLabel = label;
  }

  /** Emits a jump to a new label, which is to be placed later. */
  private jump(name: string): string {
    const label = this.newLabel();
    this.emit(name, label);
    return label;
  }

  /** Emits one series of instructions for a match, and one for a failure. */
  private branch(onMatch: () => void, onFailure: () => void): void {
    const failed = this.jump("icf_jfail");
    onMatch();
    const end = this.jump("icf_jalways");
    this.place(failed);
    onFailure();
    this.place(end);
  }

  private call(label: string, body: () => void): void {
    this.subroutines.set(label, this.subroutines.get(label) ?? body);
    this.emit("icf_ntcall", label);
  }

  private rule({ name, expression }: Rule): void {
    const done = this.newLabel();
    this.place(`rule_${name}`);
    // tcllib's CPU does not restore the error status with the rest.
    this.emit("ier_clear");
    this.emit("inc_restore", done, name);
    this.emit("icl_push");
    this.node(name, this.modes.get(name) as Mode, expression);
    this.emit("ier_nonterminal", `Expected ${name}`);
    this.emit("inc_save", name);
    this.place(done);
    this.emit("icf_ntreturn");
  }

  /** Matches an expression and sets the semantic value. The start is on the location stack. */
  private node(name: string, mode: Mode, expression: Expression): void {
    const collects = mode === "value";
    const clear = (): void => this.emit("isv_clear");
    if (collects) this.emit("ias_mark");
    this.expression(expression, collects);
    if (mode === "discard") clear();
    else this.branch(() => this.emit(NODE_INSTRUCTIONS[mode], name), clear);
    if (collects) this.emit("ias_mrewind");
  }

  /** With `collects`, the expression's nodes are pushed on the AST stack. */
  private expression(expression: Expression, collects: boolean): void {
    switch (expression.type) {
      case "epsilon":
        this.emit("ier_clear");
        this.emit("iok_ok");
        break;
      case "nonterminal":
        this.emit("icf_ntcall", `rule_${expression.name}`);
        if (collects && this.modes.get(expression.name) !== "discard") this.ifMatched(() => this.emit("ias_push"));
        break;
      case "sequence":
        this.series(expression.items, "icf_jfail", (item) => this.expression(item, collects));
        break;
      case "choice":
        this.series(expression.items, "icf_jok", (item, isLast) =>
          isLast ? this.expression(item, collects) : this.attempt(collects, () => this.expression(item, collects)),
        );
        break;
      case "optional":
        this.attempt(collects, () => this.expression(expression.operand, collects));
        this.emit("iok_ok");
        break;
      case "star":
        this.emit("ier_clear");
        this.repeat(collects, () => this.expression(expression.operand, collects));
        break;
      case "plus":
        this.plus(expression.operand, collects);
        break;
      case "and":
      case "not":
        this.emit("icl_push");
        this.expression(expression.operand, false);
        this.emit("icl_rewind");
        if (expression.type === "not") this.emit("iok_negate");
        break;
      default:
        this.token(expression);
        if (collects) this.ifMatched(() => this.emit("isv_terminal"));
    }
  }

  private ifMatched(body: () => void): void {
    const end = this.jump("icf_jfail");
    body();
    this.place(end);
  }

  private keepingErrors(body: () => void): void {
    this.emit("ier_push");
    body();
    this.emit("ier_merge");
  }

  /** Goes through the items until `exit` jumps. */
  private series(items: Expression[], exit: string, compile: (item: Expression, isLast: boolean) => void): void {
    const end = this.newLabel();
    for (const [index, item] of items.entries()) {
      const body = (): void => compile(item, index === items.length - 1);
      if (index > 0) this.emit(exit, end);
      if (index > 0) this.keepingErrors(body);
      else body();
    }
    this.place(end);
  }

  /** Undoes what the body did, if it fails. */
  private attempt(collects: boolean, body: () => void): void {
    const both = (onLocation: string, onStack: string) => (): void => {
      this.emit(onLocation);
      if (collects) this.emit(onStack);
    };
    both("icl_push", "ias_mark")();
    body();
    this.branch(both("icl_pop", "ias_mpop"), both("icl_rewind", "ias_mrewind"));
  }

  private repeat(collects: boolean, body: () => void): void {
    const again = this.newLabel();
    this.place(again);
    this.keepingErrors(() => this.attempt(collects, body));
    this.emit("icf_jok", again);
    this.emit("iok_ok");
  }

  /** The operand is needed twice. As a subroutine, it does not double the code at each level of nesting. */
  private plus(operand: Expression, collects: boolean): void {
    const inline = (): void => this.expression(operand, collects);
    const label = this.newLabel();
    const once = operandsOf(operand).length === 0 ? inline : (): void => this.call(label, inline);
    once();
    this.ifMatched(() => this.repeat(collects, once));
  }

  private token(test: TokenTest): void {
    const { wrong, missing } = tokenMessages(test);
    this.emit("ict_advance", missing);
    if (test.type === "any") return;
    this.ifMatched(() => {
      if (test.type !== "class" || CPU_CLASSES.some((name) => name === test.name)) this.compare(test, wrong);
      else this.call(`class_${test.name}`, () => this.spelledClass(test.name, wrong));
    });
  }

  private compare(test: Expression, message: string): void {
    if (test.type === "terminal") this.emit("ict_match_token", test.value, message);
    if (test.type === "class") this.emit("ict_match_tokclass", test.name, message);
    if (test.type !== "range") return;
    // The CPU refuses a range of fewer than two tokens. The empty token, like a backward range, never matches.
    if (test.from < test.to) this.emit("ict_match_tokrange", test.from, test.to, message);
    else this.emit("ict_match_token", test.from === test.to ? test.from : "", message);
  }

  /** Compares the current token with each range of a class that the CPU lacks; a token in ASCII, with few of them. */
  private spelledClass(name: ClassName, message: string): void {
    const { start } = expandClasses({ name, start: { type: "class", name }, rules: [] }, ["alnum"]);
    const members = start.type === "choice" ? start.items : [start];
    const firstOf = (member: Expression): string =>
      "from" in member ? member.from : "value" in member ? member.value : "";
    const beyondAscii = members.findIndex((member) => firstOf(member) >= "\x80");
    const end = this.newLabel();
    for (const [index, member] of members.entries()) {
      if (index === beyondAscii) {
        this.compare({ type: "range", from: "\x80", to: "\uffff" }, message);
        this.emit("icf_jfail", end);
      }
      this.compare(member, message);
      this.emit("icf_jok", end);
    }
    this.place(end);
  }
}

export const transform: Transform<"grammar", "assembly"> = {
  label: "Compile for the ME CPU",
  help: "Compiles a grammar into assembly code for [package grammar::me::cpu], which the writer [const mecpu] takes.",
  needs: "grammar",
  gives: "assembly",
  transform(grammar, context) {
    const instructions = new Compiler(fitForDescent(grammar, context, { marksNodes: true })).compile();
    return { name: grammar.name, instructions };
  },
};
