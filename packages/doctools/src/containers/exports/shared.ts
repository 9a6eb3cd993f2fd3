import { printable } from "../../formats/common/characters.ts";
import { isSafeAddress } from "../../syntax/addresses.ts";
import { quoted } from "../errors.ts";
import type { Reference } from "../index/serial.ts";
import type { ExportContext } from "../managers/plugin.ts";

/** The comment that says where an output comes from, or none. It has no date, so that a build can be repeated. */
export function provenance({ flag, text }: ExportContext): string[] {
  if (!flag("provenance", true)) return [];
  const [file, user] = [text("file"), text("user")];
  const line = `Generated ${file && `from file '${file}' `}by tcllib-ts${user && ` for ${user}`}`;
  return [printable(line.replace(/\s+/g, " "))];
}

/** An address that may become a link; none, with a warning, if it could run code. */
export function linkable(address: string, { warn }: ExportContext): string | undefined {
  if (isSafeAddress(address)) return address;
  warn(`${quoted(address)} could run code, so it makes no link`);
  return undefined;
}

/** The finished output of a format that has no way to write a control character. */
export function withoutControls(output: string, { warn }: ExportContext): string {
  const shown = printable(output);
  if (shown !== output) warn("characters that cannot be printed are shown as U+FFFD");
  return shown;
}

/** Only symbolic names are mapped. */
export function targetOf({ type, id }: Reference, { resolve }: ExportContext): string {
  return type === "url" ? id : resolve(id);
}
