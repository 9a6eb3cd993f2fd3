import { type DocFormat, type FormatSettings, linesOf, plainArgument } from "./format.ts";

export function txtFormat({ maxLineLength = 80 }: FormatSettings): DocFormat {
  /** Breaks lines between words, and keeps the spaces within a line: in an example or a default they count. */
  const indented = (depth: number) => {
    const fullLine = new RegExp(`[^ \\t].{0,${Math.max(0, maxLineLength - depth - 1)}}(?![^ \\t])|[^ \\t]+`, "gsu");
    return (text: string): string =>
      linesOf(text)
        .flatMap((line) => line.match(fullLine) ?? [])
        .map((line) => `${" ".repeat(depth)}${line.trimEnd()}\n`)
        .join("");
  };
  const body = indented(6);
  const detail = indented(8);
  return {
    sectionTitle: (title) => `  ${title.toUpperCase()}\n`,
    subSectionTitle: (title) => `    ${title}\n`,
    name: body,
    synopsis: body,
    description: body,
    descriptionListItem: (text) => body(`* ${text}`),
    argumentListItem: (argument) => body(plainArgument(argument)),
    argumentDescription: detail,
    argumentAttribute: detail,
    exampleCommandLine: body,
    exampleResultLine: body,
    argumentString: plainArgument,
  };
}
