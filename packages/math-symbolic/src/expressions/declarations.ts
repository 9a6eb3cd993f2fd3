import { describe, readOptions } from "@tcllib-ts/math-exact/generic";
import type { SymbolDomain } from "../normal-form/atoms.ts";
import { symbolName } from "./reader.ts";

/** What symbols stand for. One that is not named stays as it was, and at first all are real. */
export interface Declarations {
  /** The names of symbols that are above zero. */
  readonly positive?: readonly string[];
  /** The names of symbols that may have an imaginary part. */
  readonly complex?: readonly string[];
  /** The names of symbols that are real, of either sign. */
  readonly real?: readonly string[];
}

export type Domains = ReadonlyMap<string, SymbolDomain>;

export function withDeclarations(known: Domains, declarations: Declarations): Domains {
  const added = new Map<string, SymbolDomain>();
  for (const [domain, names = []] of Object.entries(
    readOptions("declare", declarations, ["positive", "complex", "real"]),
  )) {
    if (!Array.isArray(names)) throw new TypeError(`${domain} must be an array of names, not ${describe(names)}`);
    for (const name of names.map(symbolName)) {
      if ((added.get(name) ?? domain) !== domain)
        throw new RangeError(`${name} is declared both ${added.get(name)} and ${domain}`);
      added.set(name, domain as SymbolDomain);
    }
  }
  return new Map([...known, ...added]);
}
