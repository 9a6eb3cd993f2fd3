// doctoc and docidx are read by the parser of version 1. This adds what version 2 asks of both.
import { type Command, literalText, parseTemplate, type Words, worded } from "@tcllib-ts/tcl";
import type { VFile } from "vfile";
import { Diagnostics } from "../../syntax/diagnostics.ts";
import { DocumentError, hasErrors } from "../../syntax/messages.ts";
import type { ParseOptions } from "../../syntax/read.ts";
import { describePlace, type Located, type Place, placeOfPosition, type Source } from "../../syntax/source.ts";
import { isScalar } from "../managers/export-context.ts";
import type { ImportPlugin } from "../managers/plugin.ts";

/** Reports a node that contradicts an earlier one. `reason` gets the place of the earlier. */
export type ReportClash = (node: Located, earlier: Located, reason: (place: Words) => Words, hint: Words) => void;

export interface MarkupLanguage<Tree, Serial> {
  name: string;
  /** The commands that give structure, and no text. */
  commands: readonly string[];
  read(file: VFile, options: ParseOptions): Tree | undefined;
  toSerial(tree: Tree, reportClash: ReportClash): Serial;
}

export function markupImport<Tree, Serial>(language: MarkupLanguage<Tree, Serial>): ImportPlugin<Serial> {
  return {
    name: language.name,
    import(_, configuration, { file, files, includePaths }) {
      const scalars = Object.entries(configuration).filter(([, value]) => isScalar(value));
      const variables = Object.fromEntries(scalars.map(([name, value]) => [name, String(value)]));
      const tree = language.read(file, { files, includePaths, variables });
      if (!tree) throw new DocumentError(file.messages);

      const diagnostics = Diagnostics.of(file);
      // Where a name could not be worked out, a clash with it would be a false alarm.
      const namesAreSound = !file.messages.some(({ ruleId = "" }) => /arguments|variable|unknown-command/.test(ruleId));
      for (const source of diagnostics.sources.values()) refuseNesting(source, language.commands, diagnostics);
      const serial = language.toSerial(tree, (node, earlier, reason, hint) => {
        const place = placeOf(node, diagnostics);
        if (namesAreSound)
          diagnostics.error(place, "redefined", reason(describePlace(placeOf(earlier, diagnostics), place)), hint);
      });
      sortByPlace(file);
      if (hasErrors(file)) throw new DocumentError(file.messages);
      return serial;
    },
  };
}

function placeOf({ file = "", position }: Located, { sources }: Diagnostics): Place {
  const source = sources.get(file) as Source;
  return position ? placeOfPosition(source, position) : { source, start: 0, end: 0 };
}

function refuseNesting(source: Source, structure: readonly string[], diagnostics: Diagnostics): void {
  function checkArguments(outer: Command): void {
    for (const part of outer.words.flatMap((word) => word.parts)) {
      if (typeof part === "string" || part.type === "variable") continue;
      for (const command of part.commands) {
        const name = literalText(command.words[0]) ?? "";
        if (structure.includes(name) || name === "include" || (name === "vset" && command.words.length === 3)) {
          const reason = worded("nested")`this [${name}] gives no text, so it cannot stand inside another command`;
          diagnostics.error(
            { source, start: part.start, end: part.end },
            "nested",
            reason,
            worded("nested.hint")`move it out`,
          );
        }
        checkArguments(command);
      }
    }
  }

  for (const item of parseTemplate(source.lines.text).items) {
    if (item.type === "substitution") for (const command of item.commands) checkArguments(command);
  }
}

function sortByPlace({ messages }: VFile): void {
  const files = [...new Set(messages.map(({ file }) => file))];
  messages.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0));
}
