// A first page for a Tcl file.
import { basename } from "node:path";
import { escapeText, markupCommand } from "@tcllib-ts/doctools";
import { FileError } from "@tcllib-ts/tcl/node";
import type { Code } from "../code/code.ts";
import { type Parameter, parentOf, tailOf } from "../code/definitions.ts";
import { type Comment, commentAbove, openingComment, readComment } from "./comments.ts";
import { type Entry, entriesOf } from "./entries.ts";

/** The page of the one file in `code`, valid for tcllib too. Throws a `FileError` if the file is no script, or defines nothing. */
export function draftPage(code: Code, givenName?: string): string {
  const [file] = code.files;
  for (const { offset, reason } of code.faults) throw new FileError(file.path, reason, file.lines.point(offset).line);
  const sections = entriesOf(code);
  if (sections.size === 0) throw new FileError(file.path, "it defines no public procedure or class to describe");

  const [provided, version] = [...file.provided][0] ?? [];
  const stem = basename(file.path).replace(/(?:-[\d.]+)?\.\w+$/, "");
  const namespace = [...code.commands.keys()].map(parentOf).find(Boolean);
  const name = (givenName ?? provided ?? (file.path === "-" ? (namespace ?? "package") : stem))
    .trim()
    .replace(/\s+/g, "_");
  const offsets = [...code.commands.values()].flat().map(({ offset }) => offset);
  const opening = readComment(openingComment(file, offsets), tailOf(name), []);
  const [summary] = /^.{3,80}?(?=\.(?:\s|$)|$)/.exec(opening.blocks[0]?.text.replace(/\s+/g, " ") ?? "") ?? [];
  return [
    "[comment {-*- tcl -*- doctools manpage}]",
    markupCommand("vset", "VERSION", version || "0.1"),
    `${markupCommand("manpage_begin", name, "n").slice(0, -1)} [vset VERSION]]`,
    markupCommand("moddesc", name),
    markupCommand("titledesc", summary ?? "What the package does, in one line"),
    markupCommand("keywords", name),
    ...[...file.required].map(([other, least]) => markupCommand("require", other, ...(least ? [least] : []))),
    ...(provided ? [`${markupCommand("require", provided).slice(0, -1)} [opt [vset VERSION]]]`] : []),
    "[description]",
    textOf(opening) || "Say what the package does, and for whom.",
    ...[...sections].flatMap(([title, entries]) => [
      "",
      markupCommand("section", title),
      "[list_begin definitions]",
      entries.map(entryText).join("\n\n"),
      "[list_end]",
    ]),
    "[manpage_end]\n",
  ].join("\n");
}

function entryText({ head, name, parameters, origin, description }: Entry): string {
  const lines = description?.split("\n") ?? commentAbove(origin.file, origin.offset);
  const comment = readComment(lines, name, parameters.map(nameInCode));
  const others = [...comment.arguments].filter(([word]) => !parameters.some((known) => nameInCode(known) === word));
  const details = [
    ...parameters.flatMap((parameter) => detailOf(parameter, comment.arguments.get(nameInCode(parameter)))),
    ...others.map(
      ([word, text]) => `[def ${markupCommand(word.startsWith("-") ? "option" : "arg", word)}] ${prose(text)}`,
    ),
  ];
  return [
    `[call ${[...head, ...parameters.map(wordOf)].join(" ")}]`,
    textOf(comment) || "Say what it does, and what it returns.",
    ...(details.length > 0 ? ["[list_begin definitions]", ...details, "[list_end]"] : []),
  ].join("\n");
}

function nameInCode({ name = "", repeats }: Parameter): string {
  return repeats && name === "arg" ? "args" : name;
}

function wordOf({ name, option, isOptional, repeats }: Parameter): string {
  const shown = [option && markupCommand("option", option), name && markupCommand("arg", name)].filter(Boolean);
  const text = shown.join(" ") + (repeats ? "..." : "");
  if (!isOptional) return text;
  return shown.length > 1 ? `[opt "${text}"]` : `[opt ${text}]`;
}

function detailOf({ name = "", option, default: value, description }: Parameter, commented = ""): string[] {
  const said = prose(description ?? commented);
  const preset = value && !/\bdefault/i.test(said) ? `The default is ${markupCommand("const", value)}.` : "";
  const text = said && preset ? `${said.replace(/(?<![.!?])$/, ".")} ${preset}` : said || preset;
  return text ? [`[def ${option ? markupCommand("option", option) : markupCommand("arg", name)}] ${text}`] : [];
}

/** Comments mark code and emphasis as Markdown does. */
function prose(text: string): string {
  const parts = text.replace(/\n\s+/g, "\n").split(/`([^`\n]+)`/);
  return parts.map((part, index) => (index % 2 ? markupCommand("const", part) : emphasized(part))).join("");
}

function emphasized(text: string): string {
  return escapeText(text).replace(
    /(?<=^|[\s(])(\*\*?|_)(\p{L}[\p{L}\d :'-]{0,60})(?<! )\1(?=$|[\s,.;:!?)])/gu,
    (_, _sign, words) => markupCommand("emph", words),
  );
}

function textOf({ blocks }: Comment): string {
  const shown = blocks.flatMap(({ kind, text }, index) => {
    if (kind === "code") return ["[example_begin]", escapeText(dedent(text)), "[example_end]"];
    if (kind === "paragraph") return (index > 0 ? "[para] " : "") + prose(text);
    return [
      ...(blocks[index - 1]?.kind === "item" ? [] : ["[list_begin itemized]"]),
      `[item] ${prose(text)}`,
      ...(blocks[index + 1]?.kind === "item" ? [] : ["[list_end]"]),
    ];
  });
  return shown.join("\n");
}

function dedent(code: string): string {
  const lines = code.trimEnd().split("\n");
  const indent = Math.min(...lines.filter(Boolean).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join("\n");
}
