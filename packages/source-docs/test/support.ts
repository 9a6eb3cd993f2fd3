import { tryParse } from "@tcllib-ts/doctools";
import { compareWithCode, draftPage, readCode } from "../src/index.ts";

export const page = (body, name = "kiln") => `[manpage_begin ${name} n 1]\n[description]\n${body}\n[manpage_end]`;

/** A page with these calls, the first on line 4. */
export const calls = (...lines) =>
  page(`[list_begin definitions]\n${lines.map((line) => `[call ${line}] Text.\n`).join("")}[list_end]`);

const codeOf = (source) => readCode(["kiln.tcl"], () => source);

/** The warnings on a page and on its code, as `file:line reason; hint`. */
export function warnings(source, text) {
  const { tree, file } = tryParse("page", { path: "kiln.man", value: text });
  if (!tree) throw new Error(String(file.messages));
  const others = compareWithCode([{ source: "kiln.man", tree, file }], codeOf(source));
  return [file, ...others]
    .flatMap(({ messages }) => messages)
    .map(({ file, line, reason, ruleId, note }) =>
      [`${file}:${line} ${reason}`, ruleId !== "undocumented" && note].filter(Boolean).join("; "),
    );
}

export const draft = (source, name) => draftPage(codeOf(source), name);
