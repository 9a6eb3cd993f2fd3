import type { Writer } from "../manager/plugin.ts";

export const writer: Writer<"any"> = {
  label: "Nothing",
  help: "Writes nothing. Use it to check the input.",
  needs: "any",
  write: () => "",
};
