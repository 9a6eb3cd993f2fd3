// The two formats that spell out the serialization itself: JSON, and Tcl text under the name "serial".
import type { ExportPlugin } from "../managers/plugin.ts";
import { jsonText, TCL_NOTATION } from "../serial/notation.ts";
import type { Model } from "../serial/structure.ts";

export function dataExports<Serial>(model: Model<Serial>): ExportPlugin<Serial>[] {
  return [
    {
      name: "json",
      parameters: ["indented", "aligned"],
      export(serial, _, { flag }) {
        const aligned = flag("aligned");
        return jsonText((notation) => model.write(serial, notation), {
          indented: flag("indented") || aligned,
          aligned,
        });
      },
    },
    { name: "serial", parameters: [], export: (serial) => model.write(serial, TCL_NOTATION) },
  ];
}
