// Writes the API reference, a doctools page for each library, from the doc comments. It needs the built libraries.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { escapeText, markupCommand } from "../../../dist/doctools.js";
import { manifest, root } from "../workspace.mjs";
import { readApi } from "./read.mjs";

export function writeReference(libraries) {
  const folder = join(root, "docs-src", "reference");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const api = readApi(libraries);
  const documented = api.flatMap(({ name, items }) => items.filter(({ home }) => home === name));
  for (const library of api) {
    writeFileSync(join(folder, `${library.name.replace("/", "-")}.man`), pageOf(library, documented));
  }
}

const hasMethods = ({ kind, members }) => kind === "class" || members.some((member) => member.kind === "method");

const isError = ({ kind, name }) => kind === "class" && name.endsWith("Error");

/** The classes and interfaces from which an item has methods, however far back. */
function ancestorsOf({ bases, home }, documented) {
  const parents = bases.flatMap((base) => {
    const namesakes = documented.filter(({ name }) => name === base);
    return namesakes.find((item) => item.home === home) ?? namesakes[0] ?? [];
  });
  const all = parents.flatMap((parent) => [parent, ...ancestorsOf(parent, documented)]);
  return [...new Set(all)].filter((item) => hasMethods(item) && !isError(item));
}

function pageOf({ name, items }, documented) {
  const own = items
    .filter(({ home }) => home === name)
    .map((item) => ({ ...item, ancestors: ancestorsOf(item, documented) }));
  const ofKind = (...kinds) => own.filter((item) => kinds.includes(item.kind));
  const types = ofKind("class", "interface", "type");
  const objects = types.filter((item) => !isError(item) && (hasMethods(item) || item.ancestors.length > 0));
  const section = (title, lines) => (lines.length > 0 ? [markupCommand("section", title), ...lines] : []);
  const lines = [
    markupCommand("manpage_begin", `tcllib-ts/${name}`, "n", manifest.version),
    "[moddesc tcllib-ts]",
    markupCommand("titledesc", `Reference of ${name}`),
    "[category Reference]",
    "[description]",
    `All that [const tcllib-ts/${name}] exports, with its TypeScript signatures.`,
    ...section("Functions", definitions(ofKind("function").flatMap((item) => entry(item)))),
    ...section("Constants", definitions(ofKind("constant").flatMap((item) => entry(item)))),
    ...section("Objects and their methods", objects.flatMap(objectPart)),
    ...section("Errors", definitions(types.filter(isError).flatMap((item) => entry(item)))),
    ...section(
      "Types",
      definitions(types.filter((item) => !isError(item) && !objects.includes(item)).flatMap((item) => entry(item))),
    ),
    ...section("From other modules", borrowed(items.filter(({ home }) => home !== name))),
    "[manpage_end]",
  ];
  return `${lines.join("\n")}\n`;
}

const definitions = (lines) => (lines.length > 0 ? ["[list_begin definitions]", ...lines, "[list_end]"] : []);

function borrowed(items) {
  const homes = [...new Set(items.map(({ home }) => home))];
  const namesFrom = (home) =>
    items.filter((item) => item.home === home).map(({ name }) => markupCommand("const", name));
  return definitions(homes.flatMap((home) => [`[def [package tcllib-ts/${home}]]`, namesFrom(home).join(", ")]));
}

/** A class or an interface whose members are worth an anchor each. */
function objectPart(item) {
  const heading = item.forms.flatMap((form) => [
    `[para] ${markupCommand("const", [...form.modifiers, item.kind, item.name + form.signature].join(" "))}`,
    "[para]",
    ...explanation(form),
  ]);
  // Users can neither construct nor extend a class that is only a type to them.
  const isUsable = ({ kind, forms }) =>
    !item.isTypeOnly ||
    (kind !== "constructor" && !forms[0].modifiers.some((word) => ["protected", "static"].includes(word)));
  const members = item.members
    .filter(isUsable)
    .flatMap((member) =>
      entry(
        member,
        member.kind === "constructor" ? `new ${item.name}` : [item.name, member.name].filter(Boolean).join("."),
      ),
    );
  return [
    markupCommand("subsection", item.name),
    ...heading,
    ...importNote(item),
    ...inherited(item),
    ...definitions(members),
  ];
}

/** Says where each method that an object inherits is described. */
function inherited({ ancestors, home }) {
  const points = ancestors.flatMap((ancestor) => {
    const methods = ancestor.members.filter(({ kind, forms }) => kind === "method" && forms[0].modifiers.length === 0);
    const place =
      ancestor.home === home
        ? `[sectref ${ancestor.name}]`
        : `${ancestor.name} of [package tcllib-ts/${ancestor.home}]`;
    return methods.length > 0 ? `[item] ${place}: ${escapeText(methods.map(({ name }) => name).join(", "))}` : [];
  });
  return points.length > 0
    ? ["[para] It inherits these methods:", "[list_begin itemized]", ...points, "[list_end]"]
    : [];
}

/** The first form gets the anchor. Overloads follow it, and an object's members are listed under it. */
function entry(item, name = item.name, command = "call") {
  const phrase =
    { function: "fun", method: "method", constructor: "fun", constant: "const", property: "var" }[item.kind] ?? "type";
  const [first, ...overloads] = item.forms;
  const plain = (form) => markupCommand("const", name + form.signature);
  return [
    command === "call" ? `[call "[${phrase} ${asWord(name)}]${signatureOf(first)}"]` : `[def ${plain(first)}]`,
    ...explanation(first),
    ...overloads.flatMap((form) => [`[para] ${plain(form)}`, "[para]", ...explanation(form)]),
    ...importNote(item),
    ...definitions(item.members.flatMap((member) => entry(member, member.name, "def"))),
  ];
}

const importNote = ({ isExported }) => (isExported === false ? ["[para] This name cannot be imported."] : []);

/** Text between the double quotes of an argument. */
const inQuotes = (text) => escapeText(text.replace(/["$\\{}]/g, "\\$&"));
const asWord = (text) => (/^[\w.]+$/.test(text) ? text : `"${inQuotes(text)}"`);

function signatureOf({ modifiers, signature, parameters }) {
  const marked = inQuotes(signature).replace(/(?<=\(|, |\.\.\.)\w+(?=\??: )/g, (name) =>
    parameters.includes(name) ? `[arg ${name}]` : name,
  );
  const remarks = modifiers.filter((word) => ["static", "protected", "abstract"].includes(word));
  return remarks.length > 0 ? `${marked} — ${remarks.join(", ")}` : marked;
}

function explanation({ comment, examples }) {
  const paragraphs = comment.split(/\n{2,}/).filter(Boolean);
  return [
    paragraphs.map(paragraphOf).join("\n[para]\n"),
    ...examples.map((code) => `[example_begin]\n${escapeText(code)}\n[example_end]`),
  ];
}

const TAG_LABELS = {
  returns: "Returns",
  throws: "Throws",
  see: "See",
  deprecated: "Deprecated:",
  default: "The default is",
};

function paragraphOf(text) {
  if (/^( {2,}|```)/.test(text))
    return `[example_begin]\n${escapeText(text.replace(/^```.*\n?/gm, ""))}\n[example_end]`;
  const untagged = text.replace(/^@param (\S+)(?: -)?/, "`$1`:").replace(/^@(\w+)/, (_, tag) => TAG_LABELS[tag] ?? "");
  const [opening, ...points] = untagged.split(/^ ?- /m).map(phrasesOf);
  if (points.length === 0) return opening;
  return [opening, "[list_begin itemized]", ...points.map((point) => `[item] ${point}`), "[list_end]"].join("\n");
}

function phrasesOf(text) {
  return text
    .replace(/\s+/g, " ")
    .replace(/\{@link ([^}]+)\}/g, "`$1`")
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? markupCommand("const", part) : escapeText(part)))
    .join("");
}
