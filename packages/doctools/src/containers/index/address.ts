import type { ExportContext } from "../managers/plugin.ts";
import type { Reference } from "./serial.ts";

/** Only symbolic names are mapped. */
export function addressOf({ type, id }: Reference, { resolve }: ExportContext): string {
  return type === "url" ? id : resolve(id);
}
