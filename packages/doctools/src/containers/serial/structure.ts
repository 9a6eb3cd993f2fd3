import type { Datum } from "./datum.ts";
import { type Notation, TCL_NOTATION } from "./notation.ts";
import { PlainDatum } from "./plain-datum.ts";
import { TclDatum } from "./tcl-datum.ts";
import { Verifier } from "./verifier.ts";

/** What tables of contents and indexes do differently with their serializations. Each `Serial` is canonical. */
export interface Model<Serial> {
  kind: "toc" | "index";
  read(datum: Datum, verifier: Verifier): Serial;
  write(serial: Serial, notation: Notation): string;
  print(serial: Serial): string[];
  merge(first: Serial, second: Serial): Serial;
}

/**
 * tcllib's `doctools::toc::structure` or `doctools::idx::structure`. Each function takes a plain object or Tcl text,
 * changes neither, and throws a `SerializationError` if it is no serialization.
 */
export interface Structure<Serial> {
  /** Returns whether a valid serialization is canonical too. */
  verify(serial: unknown): boolean;
  /** Throws unless the serialization is canonical. */
  verifyAsCanonical(serial: unknown): void;
  /** The canonical serialization, as a new plain object. */
  canonicalize(serial: Serial | string): Serial;
  /** The canonical serialization as Tcl text, as tcllib writes it. */
  toTcl(serial: Serial | string): string;
  /** An outline for people to read. */
  print(serial: Serial | string): string;
  /** The union of two. Where they differ the second counts; where types clash, a `ContainerError` is thrown. */
  merge(first: Serial | string, second: Serial | string): Serial;
}

export function canonicalize<Serial>(model: Model<Serial>, serial: unknown, verifier = new Verifier()): Serial {
  return model.read(typeof serial === "string" ? TclDatum.of(serial) : new PlainDatum(serial), verifier);
}

export function structureOf<Serial>(model: Model<Serial>): Structure<Serial> {
  function irregularity(serial: unknown): Error | undefined {
    const verifier = new Verifier();
    canonicalize(model, serial, verifier);
    return verifier.irregularity;
  }

  return {
    verify: (serial) => !irregularity(serial),
    verifyAsCanonical(serial) {
      const error = irregularity(serial);
      if (error) throw error;
    },
    canonicalize: (serial) => canonicalize(model, serial),
    toTcl: (serial) => model.write(canonicalize(model, serial), TCL_NOTATION),
    print: (serial) => model.print(canonicalize(model, serial)).join("\n"),
    merge: (first, second) => model.merge(canonicalize(model, first), canonicalize(model, second)),
  };
}
