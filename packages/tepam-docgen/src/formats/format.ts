/** An argument, as a format is asked to write it. */
export interface ArgumentHead {
  /** Without a dash. */
  name: string;
  isOptional: boolean;
  isNamed: boolean;
  /** `none` for a flag, and "" if no type was declared. */
  type: string;
}

/**
 * A documentation format: the `gen(FORMAT,Part)` procedures of tcllib's manual. Each method returns its piece of the
 * output. Text comes as it was declared, so the method must escape it. One that is left out writes nothing.
 */
export interface DocFormat {
  /** The start of a whole file. */
  header?(name: string, shortDescription: string | undefined): string;
  /** The end of a whole file. */
  footer?(): string;
  /** What comes before a procedure's documentation. */
  begin?(): string;
  /** What comes after a procedure's documentation. */
  end?(): string;
  /** The title of a section, such as `SYNOPSIS`. */
  sectionTitle(title: string): string;
  /** The title of a part of a section. */
  subSectionTitle(title: string): string;
  /** The procedure's name, with its short description. */
  name(text: string): string;
  /** The call is made of what `commandString` and `argumentString` returned. */
  synopsis(call: string): string;
  /** The same call, where a command's description starts. */
  descriptionSynopsis?(call: string): string;
  /** One paragraph of the description. */
  description(paragraph: string): string;
  /** The start of a list within the description. */
  descriptionListBegin?(): string;
  /** One item of a list within the description. */
  descriptionListItem(text: string): string;
  /** The end of a list within the description. */
  descriptionListEnd?(): string;
  /** The start of the list of arguments. */
  argumentListBegin?(): string;
  /** The line that names one argument in that list. */
  argumentListItem(argument: ArgumentHead): string;
  /** What comes before an argument's description and attributes. */
  argumentDetailBegin?(): string;
  /** An argument's description. */
  argumentDescription(text: string): string;
  /** One attribute, such as `Type: integer`. */
  argumentAttribute(text: string): string;
  /** What comes after an argument's description and attributes. */
  argumentDetailEnd?(): string;
  /** The end of the list of arguments. */
  argumentListEnd?(): string;
  /** The start of an example. */
  exampleBegin?(): string;
  /** A line of an example that is a command. */
  exampleCommandLine(line: string): string;
  /** A line of an example that shows a result. */
  exampleResultLine(line: string): string;
  /** The end of an example. */
  exampleEnd?(): string;
  /** The command's name within a call. Without this method, the name stands as it is. */
  commandString?(name: string): string;
  /** An argument within a call, such as `[-level <level>]`. */
  argumentString(argument: ArgumentHead): string;
}

/** Settings of the built-in formats. */
export interface FormatSettings {
  /** TXT: the longest line. The default is 80. */
  maxLineLength?: number;
  /** HTML: the style sheet that the header links to. The default is `tepam_doc_stylesheet.css`. */
  cssFile?: string;
  /** DT: the version in the header. The default is tcllib's, `1.0.3`. */
  version?: string;
}

/** An argument in the notation of Unix manuals. */
export function plainArgument({ name, isOptional, isNamed, type }: ArgumentHead): string {
  const usage = isNamed ? `-${name}${type === "none" ? "" : ` <${name}>`}` : `<${name}>`;
  return isOptional ? `[${usage}]` : usage;
}

/** The lines that are not blank, trimmed. */
export function linesOf(text: string): string[] {
  return text
    .split(/[\n\r]/)
    .map((line) => line.trim())
    .filter(Boolean);
}

export function oneLine(text: string): string {
  return linesOf(text).join(" ");
}
