import { FormatError } from "../../syntax/messages.ts";
import { quoted, SerializationError } from "../errors.ts";
import { PlainDatum } from "../serial/plain-datum.ts";
import { TclDatum } from "../serial/tcl-datum.ts";
import type { ExportContext, Settings } from "./plugin.ts";

const TRUE = /^(?:0*[1-9]\d*|t|tr|tru|true|y|ye|yes|on)$/i;
const FALSE = /^(?:0+|f|fa|fal|fals|false|n|no|of|off)$/i;

export function exportContext(settings: Settings, warn: (reason: string) => void): ExportContext {
  const lookUp = (name: string): unknown => (Object.hasOwn(settings, name) ? settings[name] : undefined);
  const wrong = (name: string, cause: string) => new FormatError(`the configuration variable ${name} ${cause}`);

  function text(name: string, fallback = ""): string {
    const value = lookUp(name) ?? fallback;
    if (isScalar(value)) return String(value);
    throw wrong(name, "must be text");
  }

  function flag(name: string, fallback = false): boolean {
    const value = String(lookUp(name) ?? fallback).trim();
    if (TRUE.test(value) || FALSE.test(value)) return TRUE.test(value);
    throw wrong(name, `must be true or false, but is ${quoted(value)}`);
  }

  function dictionary(name: string): Map<string, string> {
    const value = lookUp(name) ?? "";
    const datum =
      typeof value === "string"
        ? TclDatum.of(value)
        : new PlainDatum(value instanceof Map ? Object.fromEntries(value) : value);
    try {
      return new Map(datum.entries().map((entry) => [entry.key, entry.value.text()]));
    } catch (error) {
      throw error instanceof SerializationError ? wrong(name, `must be a dictionary of texts: ${error.reason}`) : error;
    }
  }

  let map: Map<string, string> | undefined;
  function resolve(symbolic: string): string {
    map ??= dictionary("map");
    return map.get(symbolic) ?? symbolic;
  }

  return { text, flag, dictionary, resolve, warn };
}

export function isScalar(value: unknown): value is string | number | boolean | bigint {
  return ["string", "number", "boolean", "bigint"].includes(typeof value);
}
