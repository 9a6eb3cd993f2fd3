import { type DocFormat, oneLine, plainArgument } from "./format.ts";

const ESCAPES: Readonly<Record<string, string>> = { "<": "E<lt>", ">": "E<gt>" };

/** Gives one line of ASCII, which needs no `=encoding` and cannot be taken for a command or for verbatim text. */
function escapePod(text: string): string {
  return oneLine(text).replace(
    /^=|[<>]|[^\t -~]/gu,
    (character) => ESCAPES[character] ?? `E<${character.codePointAt(0)}>`,
  );
}

const paragraph = (text: string): string => `${escapePod(text)}\n\n`;
const over = (): string => "=over 4\n\n";
const back = (): string => "=back\n\n";

export function podFormat(): DocFormat {
  return {
    sectionTitle: (title) => `=head1 ${paragraph(title.toUpperCase())}`,
    subSectionTitle: (title) => `=head2 ${paragraph(title)}`,
    name: (text) => `B<${escapePod(text)}>\n\n`,
    synopsis: paragraph,
    description: paragraph,
    descriptionListBegin: over,
    descriptionListItem: (text) => `=item ${paragraph(`* ${text}`)}`,
    descriptionListEnd: back,
    argumentListBegin: over,
    argumentListItem: (argument) => `=item ${paragraph(plainArgument(argument))}`,
    argumentDescription: paragraph,
    argumentAttribute: paragraph,
    argumentListEnd: back,
    exampleCommandLine: (line) => `C<B<${escapePod(line)}>>\n\n`,
    exampleResultLine: (line) => `C<I<${escapePod(line)}>>\n\n`,
    argumentString: plainArgument,
  };
}
