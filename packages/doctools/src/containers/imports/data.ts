// The two formats that spell out the serialization itself: JSON, and Tcl text under the name "serial".
import { SerializationError, wordsOfFault } from "../errors.ts";
import { failAt } from "../managers/import-context.ts";
import type { ImportPlugin } from "../managers/plugin.ts";
import type { Datum } from "../serial/datum.ts";
import { JsonDatum } from "../serial/json-datum.ts";
import type { Model } from "../serial/structure.ts";
import { TclDatum } from "../serial/tcl-datum.ts";
import { Verifier } from "../serial/verifier.ts";

export function dataImports<Serial>(model: Model<Serial>): ImportPlugin<Serial>[] {
  const plugin = (name: string, parse: (text: string) => Datum): ImportPlugin<Serial> => ({
    name,
    import(text, _, { file }) {
      try {
        return model.read(parse(text), new Verifier());
      } catch (error) {
        if (!(error instanceof SerializationError && error.span)) throw error;
        return failAt(
          { path: file.path ?? "", text, ...error.span },
          "serialization",
          wordsOfFault.get(error) ?? error.reason,
        );
      }
    },
  });
  return [plugin("json", JsonDatum.of), plugin("serial", TclDatum.of)];
}
