import { type Command, LineIndex, normalizeText } from "@tcllib-ts/tcl";
import {
  canonicalName,
  type Excerpt,
  elementsOf,
  isAbsolute,
  namespaceOf,
  qualify,
  type Scope,
  Unreadable,
  wordValue,
  wordValues,
} from "@tcllib-ts/tcl/source";
import { type Problem, TepamError } from "../problems.ts";
import type { Procedure } from "../procedure.ts";
import { readProcedure } from "./attributes.ts";
import { type Visitor, Walker } from "./walker.ts";

/** What was found in a Tcl source. */
export interface Reading {
  /** Under their full names, without the leading `::`. */
  procedures: Procedure[];
  problems: Problem[];
}

class Collector implements Visitor {
  readonly procedures = new Map<string, Procedure>();
  problems: Problem[] = [];
  private readonly lines: LineIndex;

  constructor(
    text: string,
    private readonly file: string,
  ) {
    this.lines = new LineIndex(text);
  }

  problem({ message, offset }: Unreadable, severity: Problem["severity"], procedure?: string): Problem {
    const { line, column } = this.lines.point(offset);
    return { file: this.file, line, column, reason: message, severity, ...(procedure && { procedure }) };
  }

  doubt(fault: Unreadable): void {
    const problem = this.problem(fault, "warning");
    const last = this.problems.at(-1);
    if (last?.line !== problem.line || last.column !== problem.column) this.problems.push(problem);
  }

  declaration(command: Command, scope: Scope): void {
    const words = command.words.slice(1);
    const fault = (reason: string): Unreadable => new Unreadable(reason, scope.script.locate(command.start));
    let name: string | undefined;
    try {
      // The body is not needed, so it may be computed.
      const hasPlainBody = words.length > 1 && !words[words.length - 1].expand;
      if (words.length > 0 && !words[0].expand) name = nameIn(wordValue(words[0], scope), scope);
      if (name && scope.isConditional && this.procedures.has(name)) {
        const reason = `only running the script would tell if "${name}" is declared again here; the earlier declaration is used`;
        this.problems.push(this.problem(fault(reason), "warning", name));
        return;
      }
      if (name) this.forget(name);
      const values = wordValues(hasPlainBody ? words.slice(0, -1) : words, scope);
      if (values.length + Number(hasPlainBody) !== 3) throw fault("a declaration takes a name, attributes and a body");
      name = nameIn(values[0], scope);
      this.procedures.set(name, readProcedure(name, values[1]));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      if (name) this.problems.push(this.problem(error, "error", name));
      else this.doubt(new Unreadable(`a declaration is left out: ${error.message}`, error.offset));
    }
  }

  /** A later declaration replaces an earlier one, with its faults. */
  private forget(name: string): void {
    this.procedures.delete(name);
    this.problems = this.problems.filter(({ procedure }) => procedure !== name);
  }
}

function nameIn(value: Excerpt, scope: Scope): string {
  const name = elementsOf(value)
    .map(({ text }) => text)
    .join(" ");
  if (canonicalName(name) === "") throw new Unreadable("its name is empty", value.locate(0));
  return qualify(name, isAbsolute(name) ? "" : namespaceOf(scope));
}

/**
 * Reads the `tepam::procedure` calls of a Tcl source, without running any of it. A declaration that cannot be read is
 * listed among the problems, under the name `file`. Throws a {@link TepamError} if the text is no Tcl script.
 * @example
 * import { readProcedures } from "tcllib-ts/tepam-docgen";
 * const { procedures } = readProcedures("tepam::procedure fire {-args {{-cone -type integer}}} {}");
 * console.log(procedures[0].args[0].name); // => -cone
 */
export function readProcedures(source: string, file = "<input>"): Reading {
  // Tcl's `source` stops at a Control-Z.
  const [text] = normalizeText(source).split("\x1a", 1);
  const collector = new Collector(text, file);
  try {
    new Walker(collector).walk({
      script: { text, locate: (offset) => offset },
      namespace: "",
      isConditional: false,
      depth: 0,
    });
  } catch (error) {
    throw error instanceof Unreadable ? new TepamError([collector.problem(error, "error")]) : error;
  }
  return { procedures: [...collector.procedures.values()], problems: collector.problems };
}
