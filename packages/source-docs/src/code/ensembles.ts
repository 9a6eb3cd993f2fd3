import { qualify } from "@tcllib-ts/tcl/source";
import type { Ensemble, Origin } from "./definitions.ts";
import { fullName, split } from "./words.ts";

/** Reads the options of `namespace ensemble create`, of which those that are computed are `undefined`. */
export function ensembleOf(
  options: readonly (string | undefined)[],
  namespace: string,
  origin: Origin,
): { name?: string; ensemble: Ensemble } {
  const ensemble: Ensemble = { kind: "ensemble", namespace, map: new Map(), listed: [], isOpen: false, ...origin };
  let name: string | undefined = namespace;
  for (let at = 0; at < options.length; at += 2) {
    const [option, value] = options.slice(at, at + 2);
    const elements = split(value);
    if (option === "-command") name = fullName(value, { namespace });
    else if (option === "-subcommands" && elements) ensemble.listed = elements;
    else if (option === "-map" && elements) {
      for (let index = 0; index < elements.length; index += 2) {
        const [command, ...given] = split(elements[index + 1]) ?? [];
        ensemble.map.set(elements[index], command ? { command: qualify(command, namespace), given } : undefined);
      }
    } else if (option !== "-prefixes") ensemble.isOpen = true;
  }
  return { name, ensemble };
}
