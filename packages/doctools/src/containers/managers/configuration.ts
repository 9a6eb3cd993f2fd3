import { matchesGlob } from "@tcllib-ts/tcl";
import { quoted, requireText } from "../errors.ts";
import type { Settings } from "./plugin.ts";

/** The configuration variables of an importer or an exporter: tcllib's `config` methods. */
export class Configuration {
  private readonly values: Map<string, unknown>;

  /** @internal */
  constructor(settings: Settings) {
    this.values = new Map(Object.entries(settings));
  }

  /** The names of the variables that are set. */
  names(): string[] {
    return [...this.values.keys()];
  }

  /** All variables, in a new object. */
  get(): Record<string, unknown> {
    return Object.fromEntries(this.values);
  }

  /** A variable's value, after setting it if `value` is given. Throws if it has none. */
  set(name: string, value?: unknown): unknown {
    if (value !== undefined) this.values.set(requireText(name, "the name"), value);
    if (!this.values.has(name)) throw new RangeError(`the configuration variable ${quoted(name)} is not set`);
    return this.values.get(name);
  }

  /** Unsets the variables that match one of the glob patterns; with no pattern, all. */
  unset(...patterns: string[]): void {
    for (const name of this.names()) {
      if (patterns.length === 0 || patterns.some((pattern) => matchesGlob(pattern, name))) this.values.delete(name);
    }
  }
}
