import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { symbol } from "../src/formats/latex/symbols.ts";
import { deepPage, hostilePage, isInstalled, page, render, run, word } from "./text-support.ts";

const latex = (source, options) => render("latex", source, options).output;
const content = (output) => /\\begin\{document\}\n(.*)\\end\{document\}\n$/s.exec(output)[1];
const body = (source, options) => content(latex(page(source), options)).split("\\label{section1}\n\n")[1];

test.each([
  ['[emph "a [term b] [cmd c]"]', "\\textit{a b \\textbf{c}}"],
  ["100% a_b \\x --y", "100\\% a\\_b \\textbackslash{}x -{}-y"],
  ["é α ≤ ệ ⅔", "é \\ensuremath{\\alpha} \\ensuremath{\\leq} \\d{\\^{e}} \\ensuremath{\\frac{2}{3}}"],
  ["[uri http://a.b/~c#d]", "\\href{http://a.b/\\%7Ec\\#d}{\\texttt{http://a.b/\\textasciitilde{}c\\#d}}"],
  ["ά", "\\ensuremath{\\acute{\\ensuremath{\\alpha}}}"],
  ["[uri run:x]", "\\texttt{run:x}"],
  ["[example {$a\t{b}}]", "\\begin{example}\n$a      \\{b\\}\n\\end{example}"],
  ["[list_begin itemized][item] [lb]a[rb][list_end]", "\\begin{itemize}\n\n\\item\n\n{[}a]\n\n\\end{itemize}"],
  ["[sectref Next][section Next]", "\\textbf{Next} (\\ref{section2})\n\n\\section{Next}\\label{section2}"],
])("%j", (source, expected) => {
  expect(body(source)).toBe(`${expected}\n`);
});

test("a character that has no glyph is shown by its number, with a warning", () => {
  const { output, warnings } = render("latex", page("中"));
  expect(output).toContain("\\missingchar{4E2D}");
  expect(warnings).toEqual([expect.stringContaining("U+4E2D")]);
});

test("an image whose path TeX would misread is left out, with a warning", () => {
  const { output, warnings } = render("latex", page("[image a%b]"), { files: { "a%b.png": "" } });
  expect(content(output)).not.toContain("\\image");
  expect(warnings).toEqual([expect.stringContaining("cannot read the path a%b.png")]);
});

test("no text can add a command, a comment or an environment", () => {
  const property = fc.property(hostilePage, ({ source, options }) => {
    const output = latex(source, options);
    expect(output.split("\n")[1]).toBe("\\documentclass{article}");
    expect(output).not.toMatch(/\\input\b|\\end\{alltt\}\n/);
    const prose = content(output).replace(/^\\begin\{example\}$.*?^\\end\{example\}$/gms, "");
    expect(prose.replace(/\\[%#$&^~]|%\n/g, "")).not.toMatch(/[%#$&^~]|\{example\}/);
  });
  fc.assert(property, { seed: 9, numRuns: 150 });
});

describe.skipIf(!isInstalled("pdflatex"))("pdflatex", { timeout: 60_000 }, () => {
  /** Compiles the documents as one, to save its start-up time. Returns what it printed. */
  function compile(outputs, files = {}) {
    const folder = mkdtempSync(join(tmpdir(), "latex-"));
    // \maketitle works only once in a document.
    const bodies = outputs.map((output, index) =>
      index === 0 ? content(output) : content(output).replace(/^\\(?:title|author|date|maketitle)\b/gm, ""),
    );
    try {
      const document = outputs[0].replace(content(outputs[0]), () => bodies.join("\n"));
      for (const [name, bytes] of Object.entries({ ...files, "page.tex": document }))
        writeFileSync(join(folder, name), bytes);
      const { status, stdout } = run("pdflatex", ["-halt-on-error", "-no-shell-escape", "page.tex"], "", folder);
      expect(status, stdout.slice(-1500)).toBe(0);
      return stdout;
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  test("compiles any text in any place", () => {
    compile(fc.sample(hostilePage, { seed: 10, numRuns: 150 }).map(({ source, options }) => latex(source, options)));
  });

  test("compiles every character that has a symbol, in prose, headings and examples", () => {
    const all = Array.from({ length: 0x20000 - 0xa0 }, (_, index) => String.fromCodePoint(0xa0 + index));
    const text = word(`${all.filter((character) => symbol(character) !== undefined).join(" ")} 中`);
    const log = compile([latex(page(`[emph ${text}][example ${text}][section ${text}]`))]);
    expect(log.match(/Missing character.*/g)).toBeNull();
  });

  test("compiles deep lists, long lists and long lines", () => {
    const items = `[list_begin enumerated][enum][list_begin enumerated]${"[enum] x".repeat(30)}[list_end][list_end]`;
    const long = "x".repeat(210_000);
    compile([deepPage(), page(items), page(`${long}[example ${long}]`)].map((source) => latex(source)));
  });

  test("includes an image", () => {
    const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==";
    const output = latex(page("[image {my_ flow}]"), { files: { "my_ flow.png": "" } });
    expect(compile([output], { "my_ flow.png": Buffer.from(PIXEL, "base64") }).replaceAll("\n", "")).toContain(
      "<./my_ flow.png",
    );
  });
});
