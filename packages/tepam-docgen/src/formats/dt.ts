import { escapeText, markupCommand } from "@tcllib-ts/doctools";
import { type ArgumentHead, type DocFormat, type FormatSettings, linesOf, oneLine } from "./format.ts";

/** doctools makes these sections itself, from the header and the calls. */
const IMPLIED_SECTIONS = new Set(["Name", "Synopsis", "Description"]);

/** Text that stands among commands within an argument, in quotes or not. */
function escapeWords(text: string): string {
  return escapeText(oneLine(text).replace(/["$\\;{}]/g, "\\$&"));
}

function argumentString({ name, isOptional, isNamed, type }: ArgumentHead): string {
  const value = `[arg ${/^[\w.:-]+$/.test(name) ? name : `"${escapeWords(name)}"`}]`;
  const usage = isNamed ? `-${escapeWords(name)}${type === "none" ? "" : ` ${value}`}` : value;
  return isOptional ? `[opt "${usage}"]` : usage;
}

function example(lines: readonly string[]): string {
  const code = `\n${lines.join("\n")}\n`;
  const command = markupCommand("example", code);
  // Braces cannot hold a lone brace or a continued line.
  return command.startsWith("[example {") ? `${command}\n` : `[example_begin]${escapeText(code)}[example_end]\n`;
}

export function dtFormat({ version = "1.0.3" }: FormatSettings): DocFormat {
  let exampleLines: string[] = [];
  const collect = (line: string): string => {
    exampleLines.push(line);
    return "";
  };
  // A master document gets the same sections for each procedure, and doctools wants them told apart.
  const sections = new Map<string, number>();
  const section = (title: string): string => {
    const number = (sections.get(title) ?? 0) + 1;
    sections.set(title, number);
    return `\n${markupCommand("section", title, ...(number > 1 ? [`${title}-${number}`] : []))}\n`;
  };
  const detail = (text: string): string => `[para]${escapeText(linesOf(text).join("\n"))}\n`;
  return {
    header(name, shortDescription = "") {
      const summary = oneLine(shortDescription);
      const titles = summary ? [markupCommand("moddesc", summary), markupCommand("titledesc", summary)] : [];
      sections.clear();
      // A page's title cannot hold spaces.
      return [
        markupCommand("manpage_begin", name.replaceAll(" ", "_"), "n", version),
        ...titles,
        "[description]\n",
      ].join("\n");
    },
    footer: () => "[manpage_end]\n",
    sectionTitle: (title) => (IMPLIED_SECTIONS.has(title) ? "" : section(title)),
    subSectionTitle: (title) => `\n${markupCommand("subsection", title)}\n`,
    name: () => "",
    synopsis: () => "",
    descriptionSynopsis: (call) => `[list_begin definitions]\n[call ${call}]\n[list_end]\n`,
    description: detail,
    descriptionListBegin: () => "[list_begin itemized]\n",
    descriptionListItem: (text) => `[item]${escapeText(text)}\n`,
    descriptionListEnd: () => "[list_end]\n",
    argumentListBegin: () => "[list_begin definitions]\n",
    argumentListItem(argument) {
      // Unlike [call], [def] takes a single argument.
      const term = argumentString(argument);
      return `\n[def ${term.startsWith("[") ? term : `"${term}"`}]\n`;
    },
    argumentDescription: detail,
    argumentAttribute: detail,
    argumentListEnd: () => "\n[list_end]\n",
    exampleCommandLine: collect,
    exampleResultLine: collect,
    exampleEnd() {
      const lines = exampleLines;
      exampleLines = [];
      return lines.length > 0 ? example(lines) : "";
    },
    commandString: escapeWords,
    argumentString,
  };
}
