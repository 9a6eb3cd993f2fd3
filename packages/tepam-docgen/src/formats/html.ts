import { type DocFormat, type FormatSettings, plainArgument } from "./format.ts";
import { STYLE_SHEET_NAME } from "./style-sheet.ts";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** The output is ASCII, so that it suits a master document in any encoding. HTML cannot hold control characters. */
function escapeHtml(text: string): string {
  return text.replace(/[&<>]|[^\t\n -~]/gu, (character) => {
    const code = /[\p{Cc}\p{Cs}]/u.test(character) ? 0xfffd : character.codePointAt(0);
    return ENTITIES[character] ?? (/[\r\f]/.test(character) ? " " : `&#${code};`);
  });
}

function element(depth: number, tag: string, className: string): (text: string) => string {
  return (text) => `${" ".repeat(depth)}<${tag} class="tepam_${className}">${escapeHtml(text)}</${tag}>\n`;
}

export function htmlFormat({ cssFile = STYLE_SHEET_NAME }: FormatSettings): DocFormat {
  return {
    header: (name) =>
      [
        "<!DOCTYPE html>",
        "<html>",
        "  <head>",
        '    <meta charset="utf-8">',
        `    <title>${escapeHtml(name)}</title>`,
        `    <link rel="stylesheet" href="${escapeHtml(cssFile).replaceAll('"', "&quot;")}">`,
        "  </head>",
        "  <body>",
        element(4, "h1", "page_title")(name),
      ].join("\n"),
    footer: () => "  </body>\n</html>\n",
    begin: () => '<div class="tepam_command_help">\n',
    // The empty paragraph keeps procedures apart under style sheets that were written for tcllib.
    end: () => "</div><p></p>\n",
    sectionTitle: element(4, "p", "section_title"),
    subSectionTitle: element(4, "p", "sub_section_title"),
    name: element(6, "p", "name"),
    synopsis: element(6, "p", "synopsis"),
    description: element(6, "p", "description"),
    descriptionListBegin: () => '      <ul class="tepam_description_list">\n',
    descriptionListItem: (text) => `        <li>${escapeHtml(text)}</li>\n`,
    descriptionListEnd: () => "      </ul>\n",
    argumentListBegin: () => "      <dl>\n",
    argumentListItem: (argument) => element(8, "dt", "argument")(plainArgument(argument)),
    argumentDetailBegin: () => "          <dd>\n",
    argumentDescription: element(12, "p", "argument_description"),
    argumentAttribute: element(12, "p", "argument_attribute"),
    argumentDetailEnd: () => "          </dd>\n",
    argumentListEnd: () => "      </dl>\n",
    exampleBegin: () => '    <pre class="tepam_example">',
    exampleCommandLine: (line) => `<strong>${escapeHtml(line)}</strong>\n`,
    exampleResultLine: (line) => `<em>${escapeHtml(line)}</em>\n`,
    exampleEnd: () => "</pre>\n",
    argumentString: plainArgument,
  };
}
