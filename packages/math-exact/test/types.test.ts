import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

test("what a ring cannot support is a type error, and results have the ring's type", () => {
  const usage = fileURLToPath(new URL("typed-usage.ts", import.meta.url));
  const program = ts.createProgram([usage], {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const faults = program.getSemanticDiagnostics(program.getSourceFile(usage));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
