import { checkFields, FUNCTION } from "../check-objects.ts";
import { TepamError } from "../problems.ts";
import { dtFormat } from "./dt.ts";
import type { DocFormat, FormatSettings } from "./format.ts";
import { htmlFormat } from "./html.ts";
import { podFormat } from "./pod.ts";
import { txtFormat } from "./txt.ts";

/** Plain text, HTML, Perl's POD, and doctools. */
export type FormatName = "TXT" | "HTML" | "POD" | "DT";

const BUILT_IN = new Map<string, (settings: FormatSettings) => DocFormat>([
  ["TXT", txtFormat],
  ["HTML", htmlFormat],
  ["POD", podFormat],
  ["DT", dtFormat],
]);

/** Whether a format must have each method. Without those, declared text would be lost. */
const IS_NEEDED: Record<keyof DocFormat, boolean> = {
  header: false,
  footer: false,
  begin: false,
  end: false,
  sectionTitle: true,
  subSectionTitle: true,
  name: true,
  synopsis: true,
  descriptionSynopsis: false,
  description: true,
  descriptionListBegin: false,
  descriptionListItem: true,
  descriptionListEnd: false,
  argumentListBegin: false,
  argumentListItem: true,
  argumentDetailBegin: false,
  argumentDescription: true,
  argumentAttribute: true,
  argumentDetailEnd: false,
  argumentListEnd: false,
  exampleBegin: false,
  exampleCommandLine: true,
  exampleResultLine: true,
  exampleEnd: false,
  commandString: false,
  argumentString: true,
};

/** A built-in format, as a base for your own: `{ ...builtInFormat("TXT"), sectionTitle }`. */
export function builtInFormat(name: FormatName, settings: FormatSettings = {}): DocFormat {
  const create = BUILT_IN.get(name.toUpperCase());
  if (!create)
    throw new TepamError(`there is no format "${name}"; use ${[...BUILT_IN.keys()].join(", ")} or one of your own`);
  return create(settings);
}

export function checkFormat(format: DocFormat): DocFormat {
  const methods = Object.keys(IS_NEEDED) as (keyof DocFormat)[];
  const fields = Object.fromEntries(methods.map((method) => [method, FUNCTION]));
  // Only methods are checked, since a format may keep state in other fields.
  const keys = [...Object.keys(format).filter((key) => FUNCTION.test(Reflect.get(format, key))), ...methods];
  const shown = Object.fromEntries(keys.map((key) => [key, Reflect.get(format, key)]));
  checkFields(
    shown,
    "the format",
    fields,
    methods.filter((method) => IS_NEEDED[method]),
  );
  return format;
}
