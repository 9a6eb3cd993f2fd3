import type { Source, Span } from "../../notation/source.ts";
import { parse } from "./lemon.generated.js";

interface Branch {
  opener: Span;
  isTaken: boolean;
  isInElse: boolean;
}

/** The text with `%if`, `%ifdef`, `%ifndef`, `%else` and `%endif` applied. What is left out becomes spaces, so places hold. */
export function preprocess(source: Source, macros: ReadonlySet<string>): string {
  const open: Branch[] = [];

  function holds(condition: string, span: Span): boolean {
    const isDefined = (name: string): boolean => macros.has(name);
    try {
      return parse(condition.replace(/\/[/*].*/, ""), { startRule: "Condition", isDefined }) as boolean;
    } catch {
      return source.fail("expected a condition of macro names with !, &&, || and parentheses", span);
    }
  }

  function apply(directive: string, condition: string, span: Span): void {
    if (directive.startsWith("if")) {
      open.push({ opener: span, isTaken: holds(condition, span) !== (directive === "ifndef"), isInElse: false });
      return;
    }
    const branch = open.pop() ?? source.fail(`this %${directive} has no %if before it`, span);
    if (directive === "endif") return;
    if (branch.isInElse) source.fail("this %if has an %else already", span);
    open.push({ ...branch, isTaken: !branch.isTaken, isInElse: true });
  }

  const text = source.text.replace(/[^\n]+/g, (line, start: number) => {
    const [, directive, condition] = /^[ \t]*%(ifdef|ifndef|if|else|endif)\b(.*)/s.exec(line) ?? [];
    if (directive) apply(directive, condition, { start, end: start + line.length });
    return directive || open.some((branch) => !branch.isTaken) ? " ".repeat(line.length) : line;
  });
  if (open.length > 0) source.fail("this condition has no %endif", open[open.length - 1].opener);
  return text;
}
