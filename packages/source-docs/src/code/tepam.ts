// TEPAM's declarations, as commands like any other.
import { type Argument, readProcedures } from "@tcllib-ts/tepam-docgen";
import type { Code } from "./code.ts";
import { type Definition, type Ensemble, type Origin, type Parameter, type SourceFile, tailOf } from "./definitions.ts";

export function readTepam(file: SourceFile, code: Code): void {
  const { procedures, problems } = readProcedures(file.lines.text, file.path);
  for (const { name, shortDescription, description, args = [] } of procedures) {
    const text = [shortDescription, description?.replaceAll("\n", "\n\n")].filter(Boolean).join("\n\n");
    const parameters = args.map(parameterOf);
    define(name, { kind: "routine", parameters, description: text || undefined, ...originOf(name, file) }, code);
  }
  for (const { procedure, severity } of problems) {
    if (procedure === undefined) file.computesNames = true;
    else if (severity === "error") define(procedure, { kind: "opaque", ...originOf(procedure, file) }, code);
  }
}

/** A name of several words makes an ensemble of those before the last. */
function define(name: string, definition: Definition, code: Code): void {
  code.define(name, definition);
  const at = name.lastIndexOf(" ");
  if (at < 0) return;
  const outer = name.slice(0, at);
  let ensemble = code.find(outer).find((known): known is Ensemble => known.kind === "ensemble");
  if (!ensemble) {
    const { file, offset, isDeferred } = definition;
    ensemble = {
      kind: "ensemble",
      namespace: outer,
      map: new Map(),
      listed: [],
      isOpen: false,
      file,
      offset,
      isDeferred,
    };
    define(outer, ensemble, code);
  }
  ensemble.map.set(name.slice(at + 1), { command: name, given: [] });
}

function originOf(name: string, file: SourceFile): Origin {
  const written = tailOf(name)
    .replace(/[^\w ]/g, "\\$&")
    .replaceAll(" ", "\\s+");
  const offset = file.lines.text.search(new RegExp(`[\\w:]*procedure\\s+[{"]?(?:\\S*::)?${written}[\\s}"]`));
  return { file, offset: Math.max(0, offset), isDeferred: false };
}

function parameterOf({ name, type, default: value, optional, multiple = false, description }: Argument): Parameter {
  const isNamed = name.startsWith("-");
  const isFlag = isNamed && type === "none";
  return {
    name: isFlag ? undefined : name.replace(/^-/, ""),
    option: isNamed ? name : undefined,
    isOptional: isFlag || Boolean(optional) || value !== undefined,
    repeats: multiple,
    default: value?.toString(),
    description,
  };
}
