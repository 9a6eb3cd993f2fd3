// Procedures that make commands, whose names only running would tell.
import { isBuiltInCommand } from "@tcllib-ts/tcl";
import type { Code } from "./code.ts";
import { parentOf } from "./definitions.ts";
import { spellingsOf } from "./words.ts";

const COMPUTED_DEFINITION = /(?:^|[[{;"]|\blist)\s*(?:::)?(?:proc|interp\s+alias\s+(?:\{\}|""))\s+"?(?:[\w:]*::)?[$[]/m;
const CALLED = /(?:^|[[{;])[ \t]*([\w:]+)[ \t\]\n]/gm;

/**
 * Looks at the files that call such a procedure while they load. A namespace that has its own for that may get any
 * command; another's is given names that the file mentions.
 */
export function guessFromFactories(code: Code): void {
  const known = new Map<string, boolean>();
  for (const file of code.files) {
    for (const name of file.calls) {
      if (!known.has(name)) known.set(name, leadsToFactory(name, code));
      if (!known.get(name)) continue;
      file.computesNames = true;
      const namespace = parentOf(code.origin(name) ?? name);
      if (file.namespaces.has(namespace)) code.guessAllOf(namespace);
    }
  }
}

function leadsToFactory(first: string, code: Code): boolean {
  const names = new Set([first]);
  for (const name of names) {
    // A profiler, say, may wrap `proc` itself.
    if (isBuiltInCommand(name)) continue;
    const origin = code.origin(name) ?? name;
    for (const definition of code.find(origin)) {
      if (definition.kind === "alias") names.add(definition.command);
      if (definition.kind !== "routine" || definition.body === undefined) continue;
      const body = definition.body.replace(/^[ \t]*#.*/gm, "");
      if (COMPUTED_DEFINITION.test(body)) return true;
      for (const [, called] of body.matchAll(CALLED))
        for (const spelling of spellingsOf(called, { namespace: parentOf(origin) })) names.add(spelling);
    }
  }
  return false;
}
