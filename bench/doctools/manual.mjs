import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const WORDS =
  "the a of value returns channel list each when node option is with name given and for result data this".split(" ");
const PHRASES = ["arg", "arg", "cmd", "const", "option", "term", "emph", "method"];

/** A page with `commands` commands, made from a seed, with about as much markup as tcllib's pages have. */
export function madeUpPage(seed, commands) {
  let state = seed + 1;
  const pick = (items) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return items[(state >>> 16) % items.length];
  };
  const words = (count) => Array.from({ length: count }, () => pick(WORDS)).join(" ");
  const paragraph = () =>
    Array.from({ length: 2 }, () => `${words(10)} [${pick(PHRASES)} ${words(1)}]\n${words(8)}.`).join("\n");
  const calls = Array.from({ length: commands }, (_, number) => [
    `[call [cmd ::p${seed}::c${number}] [arg ${words(1)}] [opt [arg ${words(1)}]]]`,
    paragraph(),
    number % 2 ? `[para]\n${paragraph()}` : "",
    number % 7 === 3 ? `[example {\n  set x [c${number} ${words(3)}]\n  puts $x\n}]` : "",
    number % 5 === 4 ? `[list_begin options]\n[opt_def -${words(1)}] ${words(12)}\n[list_end]` : "",
  ]);
  return `[manpage_begin p${seed} n 1.0][moddesc {Module ${seed % 100}}][titledesc {${words(5)}}]
[keywords k${seed} k${seed % 50} ${words(2)}][see_also p${seed + 1}][require Tcl 8.6][require p${seed} [opt 1.0]]
[description]\n${paragraph()}\n[section Commands]\n[list_begin definitions]\n${calls.flat().join("\n")}\n[list_end]
[include ../feedback.inc]\n[manpage_end]\n`;
}

/** Writes 431 pages, as many as tcllib's modules have, and of about their size. */
export function writeManual(folder) {
  for (let seed = 0; seed < 431; seed++) {
    mkdirSync(join(folder, `m${seed % 100}`), { recursive: true });
    writeFileSync(join(folder, `m${seed % 100}`, `p${seed}.man`), madeUpPage(seed, 3 + (seed % 8) ** 2));
  }
  writeFileSync(
    join(folder, "feedback.inc"),
    "[section Feedback]\nWrite to [uri https://example.org {the tracker}].\n",
  );
}
