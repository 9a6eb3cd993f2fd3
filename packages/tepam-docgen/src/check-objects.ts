// Callers in plain JavaScript get no help from the types, and a misspelt field would drop their text in silence.
import { canonicalName } from "@tcllib-ts/tcl/source";
import { suggestion } from "./names.ts";
import { TepamError } from "./problems.ts";
import { type Procedure, UNSHOWN_ARGUMENT_ATTRIBUTES, UNSHOWN_PROCEDURE_ATTRIBUTES } from "./procedure.ts";

export interface Kind {
  expected: string;
  test(value: unknown): boolean;
}

const isWord = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value);
const isWords = (value: unknown): value is unknown[] => Array.isArray(value) && value.every(isWord);

export const TEXT: Kind = { expected: "a string", test: (value) => typeof value === "string" };
export const FLAG: Kind = { expected: "true or false", test: (value) => typeof value === "boolean" };
export const FUNCTION: Kind = { expected: "a function", test: (value) => typeof value === "function" };
const WORDS: Kind = { expected: "an array of strings or numbers", test: isWords };
const ANYTHING: Kind = { expected: "anything", test: () => true };

/** The attributes that are not shown may be present, in TEPAM's spelling or in camel case. */
function unshown(attributes: readonly string[]): Record<string, Kind> {
  const camelCase = (name: string): string =>
    name.replace("validatecommand", "validateCommand").replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries([...attributes, ...attributes.map(camelCase)].map((name) => [name, ANYTHING]));
}

const PROCEDURE_FIELDS: Record<string, Kind> = {
  name: TEXT,
  shortDescription: TEXT,
  description: TEXT,
  example: TEXT,
  args: { expected: "an array", test: Array.isArray },
  ...unshown(UNSHOWN_PROCEDURE_ATTRIBUTES),
};

const ARGUMENT_FIELDS: Record<string, Kind> = {
  name: TEXT,
  description: TEXT,
  type: TEXT,
  default: { expected: "a string, a number or a boolean", test: isWord },
  optional: FLAG,
  multiple: FLAG,
  choices: WORDS,
  choiceLabels: WORDS,
  range: { expected: "an array of two numbers", test: (value) => isWords(value) && value.length === 2 },
  ...unshown(UNSHOWN_ARGUMENT_ATTRIBUTES),
};

/** Refuses an object that has an unknown field, lacks a needed one, or has a value of the wrong kind. */
export function checkFields(
  object: unknown,
  what: string,
  fields: Readonly<Record<string, Kind>>,
  needed: readonly string[] = [],
): void {
  if (typeof object !== "object" || object === null) throw new TepamError(`${what} must be an object`);
  for (const key of Object.keys(object)) {
    if (!Object.hasOwn(fields, key))
      throw new TepamError(`${what}: "${key}" is unknown${suggestion(key, Object.keys(fields))}`);
  }
  for (const [key, { expected, test }] of Object.entries(fields)) {
    const value = (object as Record<string, unknown>)[key];
    if (value === undefined ? needed.includes(key) : !test(value))
      throw new TepamError(`${what}: "${key}" must be ${expected}`);
  }
}

export function checkProcedure(procedure: Procedure): void {
  const what = typeof procedure?.name === "string" ? `the procedure "${procedure.name}"` : "a procedure";
  checkFields(procedure, what, PROCEDURE_FIELDS, ["name"]);
  if (canonicalName(procedure.name) === "") throw new TepamError("a procedure has an empty name");
  for (const [index, argument] of (procedure.args ?? []).entries()) {
    checkFields(argument, `argument ${index + 1} of ${what}`, ARGUMENT_FIELDS, ["name"]);
  }
}
