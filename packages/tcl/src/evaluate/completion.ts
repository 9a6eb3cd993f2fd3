import { FormatError } from "../format.ts";
import { TclSyntaxError } from "../syntax-error.ts";

export const OK = 0;
export const ERROR = 1;
export const RETURN = 2;
export const BREAK = 3;
export const CONTINUE = 4;

/** How a script ended. It is thrown unless the code is OK, and is no `Error`, since a stack trace is slow to make. */
export class Completion {
  constructor(
    readonly code: number,
    readonly value = "",
    /** For RETURN: how many procedures to leave, and the completion that follows then. */
    readonly after?: { level: number; outcome: Completion },
  ) {}
}

/** A Tcl error. Its `value` is the message. */
export class TclError extends Completion {
  /** The text of the innermost command that failed. */
  command?: string;
  errorCode = "NONE";

  constructor(
    message: string,
    /** "unavailable" is for a command that does not exist or would reach the machine. */
    readonly kind?: "unavailable" | "arguments" | "variable" | "syntax",
    /** The name of the command or the variable. */
    readonly subject = "",
  ) {
    super(ERROR, message);
  }
}

export function fail(message: string): never {
  throw new TclError(message);
}

export function unavailable(name: string): never {
  throw new TclError(`invalid command name "${name}"`, "unavailable", name);
}

export function wrongArguments(usage: string): never {
  throw new TclError(`wrong # args: should be "${usage}"`, "arguments");
}

/** What was thrown, as a script sees it. Anything that no script may catch is thrown on. */
export function asCompletion(thrown: unknown): Completion {
  if (thrown instanceof Completion) return thrown;
  if (thrown instanceof TclSyntaxError) return new TclError(thrown.message, "syntax");
  if (thrown instanceof FormatError) return new TclError(thrown.message);
  throw thrown;
}

/** What a completion becomes as it leaves a procedure, or the outermost script: a result, or something thrown. */
export function leaveProcedure(ending: Completion): string {
  const { code, value, after } = ending;
  if (code === BREAK || code === CONTINUE) fail(`invoked "${code === BREAK ? "break" : "continue"}" outside of a loop`);
  if (code !== RETURN) throw ending;
  if (after && after.level > 1) throw new Completion(RETURN, value, { ...after, level: after.level - 1 });
  if (after && after.outcome.code !== OK) throw after.outcome;
  return value;
}
