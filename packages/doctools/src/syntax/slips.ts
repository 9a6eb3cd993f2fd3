// Words the faults in how a command is written.
import { worded } from "@tcllib-ts/tcl";
import type { Diagnostics } from "./diagnostics.ts";
import type { Signature } from "./language.ts";
import { abridge } from "./messages.ts";
import { textOf, type Value } from "./pieces.ts";
import type { Place, Source } from "./source.ts";

export function reportArguments(
  signature: Signature,
  args: readonly Value[],
  place: Place,
  diagnostics: Diagnostics,
): void {
  const { name } = signature;
  const grouped =
    signature.most === 1 && args.length > 1 && `[${name} {${abridge(args.map((arg) => textOf(arg)).join(" "))}}]`;
  const reason = worded("arguments")`[${name}] takes ${signature.describeCount()}, but has ${args.length}`;
  const needsBraces = !grouped && args.length > signature.most && signature.most > 0;
  const usage = grouped || signature.show();
  const hint = needsBraces
    ? worded("arguments.braces")`write ${usage}, with braces around an argument of several words`
    : worded("arguments.hint")`write ${usage}`;
  diagnostics.error(place, "arguments", reason, hint);
}

export function warnOfStrayBracket(source: Source, start: number, diagnostics: Diagnostics): void {
  const place = { source, start, end: start + 1 };
  diagnostics.warn(
    place,
    "stray-bracket",
    worded("stray-bracket")`this "]" closes nothing`,
    worded("stray-bracket.hint")`remove it, or write [rb] to show one`,
  );
}

export function warnOfLostText(place: Place, diagnostics: Diagnostics): void {
  const reason = worded(
    "lost-text",
  )`this text is lost: of several commands in one pair of brackets, only the last gives text`;
  diagnostics.warn(place, "lost-text", reason, worded("lost-text.hint")`give each command its own brackets`);
}
