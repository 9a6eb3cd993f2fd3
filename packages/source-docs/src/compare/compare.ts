import { Diagnostics, type SourcePage, toFile } from "@tcllib-ts/doctools/check";
import type { Code } from "../code/code.ts";
import type { SourceFile } from "../code/definitions.ts";
import { PageComparison } from "./page.ts";
import { subjectOf } from "./subject.ts";
import { omissionsOf } from "./undocumented.ts";
import { Judge } from "./verdicts.ts";

/** Adds warnings to the pages' files, and gives files that hold the warnings about the code. */
export function compareWithCode(pages: readonly SourcePage[], code: Code): SourcePage["file"][] {
  const judge = new Judge(code);
  const subjects = new Map(pages.map((page) => [page, subjectOf(page.tree, code)]));
  for (const [{ file }, subject] of subjects) {
    for (const [call, { rule, reason, hint }] of new PageComparison(subject, code, judge).findings)
      Diagnostics.of(file).warnAtNode(call.children[0], rule, reason, hint);
  }

  const reports = new Map(code.files.map((file) => [file, toFile({ path: file.path, value: "" })]));
  function warn(file: SourceFile, start: number, rule: string, reason: string, hint?: string): void {
    const { path, lines } = file;
    const end = start + (/^[^\s]*(?: +[^\s{]+)?/.exec(lines.text.slice(start, start + 200))?.[0].length ?? 0);
    const report = reports.get(file) as SourcePage["file"];
    Diagnostics.of(report).warn({ source: { name: path, path, lines }, start, end }, rule, reason, hint);
  }
  for (const { file, offset, reason } of code.faults)
    warn(file, offset, "unreadable-code", `this file is left out: ${reason}`);
  for (const { origin, reason } of omissionsOf(subjects, judge.reached, code))
    warn(origin.file, origin.offset, "undocumented", reason, "give it a [call], or make it private");
  return [...reports.values()];
}
