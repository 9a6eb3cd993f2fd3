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
  header?(name: string, shortDescription: string | undefined): string;
  footer?(): string;
  begin?(): string;
  end?(): string;
  sectionTitle(title: string): string;
  subSectionTitle(title: string): string;
  name(text: string): string;
  /** The call is made of what `commandString` and `argumentString` returned. */
  synopsis(call: string): string;
  /** The same call, where a command's description starts. */
  descriptionSynopsis?(call: string): string;
  description(paragraph: string): string;
  descriptionListBegin?(): string;
  descriptionListItem(text: string): string;
  descriptionListEnd?(): string;
  argumentListBegin?(): string;
  argumentListItem(argument: ArgumentHead): string;
  argumentDetailBegin?(): string;
  argumentDescription(text: string): string;
  /** One attribute, such as `Type: integer`. */
  argumentAttribute(text: string): string;
  argumentDetailEnd?(): string;
  argumentListEnd?(): string;
  exampleBegin?(): string;
  exampleCommandLine(line: string): string;
  exampleResultLine(line: string): string;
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
