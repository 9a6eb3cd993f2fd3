import { type Excerpt, elementsOf, Unreadable } from "@tcllib-ts/tcl/source";
import { suggestion } from "../names.ts";
import {
  type Argument,
  isComment,
  type Procedure,
  UNSHOWN_ARGUMENT_ATTRIBUTES,
  UNSHOWN_PROCEDURE_ATTRIBUTES,
  withoutDash,
} from "../procedure.ts";

type Readers<Target> = Record<string, (value: Excerpt, target: Target) => Partial<Target>>;

const wordsOf = (list: Excerpt): string[] => elementsOf(list).map(({ text }) => text);
const ignoring = (names: readonly string[]) => Object.fromEntries(names.map((name) => [`-${name}`, () => ({})]));

const WITHOUT_VALUE = new Set(["-optional", "-mandatory", "-multiple"]);

const ARGUMENT_READERS: Readers<Argument> = {
  "-description": ({ text }) => ({ description: text }),
  "-type": ({ text }) => ({ type: text }),
  "-default": ({ text }) => ({ default: text }),
  "-optional": () => ({ optional: true }),
  "-multiple": () => ({ multiple: true }),
  "-choices": (list) => ({ choices: wordsOf(list) }),
  "-choicelabels": (list) => ({ choiceLabels: wordsOf(list) }),
  "-range": (list) => {
    const range = wordsOf(list);
    if (range.length !== 2) throw new Unreadable("a range is a list of two numbers", list.locate(0));
    return { range };
  },
  ...ignoring(UNSHOWN_ARGUMENT_ATTRIBUTES),
};

const PROCEDURE_READERS: Readers<Procedure> = {
  "-short_description": ({ text }) => ({ shortDescription: text }),
  "-description": ({ text }) => ({ description: text }),
  "-example": ({ text }) => ({ example: text }),
  "-args": (list, { args = [] }) => ({ args: readArguments(list, args) }),
  ...ignoring(UNSHOWN_PROCEDURE_ATTRIBUTES),
};

function readAttributes<Target extends object>(
  target: Target,
  words: Excerpt[],
  readers: Readers<Target>,
  owner: string,
): Target {
  for (let at = 0; at < words.length; at++) {
    const { text: name, locate } = words[at];
    if (!Object.hasOwn(readers, name)) {
      const hint = name.startsWith("#") ? "; a list cannot hold comments" : suggestion(name, Object.keys(readers));
      throw new Unreadable(`"${name.slice(0, 40)}" is no attribute of ${owner}${hint}`, locate(0));
    }
    // TEPAM takes a value that is missing at the end for an empty one.
    const value = (WITHOUT_VALUE.has(name) ? undefined : words[++at]) ?? { text: "", locate };
    Object.assign(target, readers[name](value, target));
  }
  return target;
}

function readArguments(list: Excerpt, earlier: readonly Argument[]): Argument[] {
  const args = [...earlier];
  const names = new Set(args.map(({ name }) => withoutDash(name)));
  for (const entry of elementsOf(list)) {
    // A comment is prose, and need not be a list.
    if (/^\s*(?:#|-\s)/.test(entry.text)) continue;
    const [first, ...attributes] = elementsOf(entry);
    if (!first || isComment(first.text)) continue;
    const name = withoutDash(first.text);
    if (names.has(name)) throw new Unreadable(`the argument "${name}" is declared twice`, first.locate(0));
    names.add(name);
    args.push(readAttributes<Argument>({ name: first.text }, attributes, ARGUMENT_READERS, "an argument"));
  }
  return args;
}

/** Reads the attribute list of a declaration. Throws an {@link Unreadable}. */
export function readProcedure(name: string, attributes: Excerpt): Procedure {
  return readAttributes<Procedure>({ name }, elementsOf(attributes), PROCEDURE_READERS, "a procedure");
}
