import { compareDictionary, type Span, type Words, worded } from "@tcllib-ts/tcl";
import { quoted, type SerializationError } from "../errors.ts";
import type { Datum, Entry } from "./datum.ts";

/** The checks that both kinds of serialization need. A fault is thrown; the first that is only not canonical is kept. */
export class Verifier {
  irregularity?: SerializationError;

  notCanonical(datum: Datum, reason: string, span?: Span): void {
    this.irregularity ??= datum.fault(`not canonical: ${reason}`, span);
  }

  /** A dictionary whose one key says what its value is. */
  tagged(datum: Datum, tags: readonly string[]): Entry {
    const entries = datum.entries();
    const choice = tags.map<Words>(quoted).reduce((first, second) => worded("part.either")`${first} or ${second}`);
    if (entries.length !== 1)
      throw datum.fault(worded("serialization.one-key")`expected exactly one key, ${choice}`, entries[1]?.keySpan);
    const [entry] = entries;
    if (tags.includes(entry.key)) return entry;
    throw datum.fault(
      worded("serialization.mismatch")`expected ${choice}, but found ${quoted(entry.key)}`,
      entry.keySpan,
    );
  }

  /** A dictionary with fixed keys, which are given in canonical order. */
  fields<Key extends string, Optional extends Key = never>(
    datum: Datum,
    keys: readonly Key[],
    optional?: Optional,
  ): Record<Exclude<Key, Optional>, Datum> & Partial<Record<Optional, Datum>> {
    const rank = (key: string): number => keys.indexOf(key as Key);
    const entries = this.dictionary(datum, (a, b) => rank(a) - rank(b));
    const stranger = entries.find(({ key }) => rank(key) < 0);
    const missing = keys.filter((key) => key !== optional && !entries.some((entry) => entry.key === key));
    if (missing.length > 0) {
      const names = missing.map(quoted).join(", ");
      const reason =
        missing.length === 1
          ? worded("serialization.missing-key")`missing key: ${names}`
          : worded("serialization.missing-keys")`missing keys: ${names}`;
      throw datum.fault(reason, stranger?.keySpan);
    }
    if (stranger) {
      throw datum.fault(
        worded("serialization.unknown-key")`unknown key ${quoted(stranger.key)}; the keys here are ${keys.join(", ")}`,
        stranger.keySpan,
      );
    }
    return Object.fromEntries(entries.map(({ key, value }) => [key, value])) as Record<Key, Datum>;
  }

  /** A dictionary with any keys, each once. */
  dictionary(datum: Datum, compare: (a: string, b: string) => number = compareDictionary): Entry[] {
    const entries = datum.entries();
    const seen = new Set<string>();
    let previous: string | undefined;
    for (const { key, keySpan } of entries) {
      if (seen.has(key))
        throw datum.fault(worded("serialization.key-twice")`the key ${quoted(key)} is there twice`, keySpan);
      seen.add(key);
      if (this.irregularity || !datum.keepsPlaceOf(key)) continue;
      if (previous !== undefined && compare(previous, key) > 0) {
        this.notCanonical(datum, `${quoted(key)} belongs before ${quoted(previous)}`, keySpan);
      }
      previous = key;
    }
    return entries;
  }
}
