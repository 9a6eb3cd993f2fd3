import { type ArgumentHead, type DocFormat, linesOf } from "./formats/format.ts";
import { TepamError } from "./problems.ts";
import { type Argument, isComment, type Procedure, withoutDash } from "./procedure.ts";

/** How calls are shown: `fire <kiln> <cone>` or `fire(<kiln>, <cone>)`. */
export type Style = "Tcl" | "C";

function argumentsOf({ args = [] }: Procedure): Argument[] {
  return args.filter(({ name }) => !isComment(name));
}

function headOf({ name, type = "", optional = false, default: fallback }: Argument): ArgumentHead {
  const isOptional = optional || fallback !== undefined || type === "none";
  return { name: withoutDash(name), isOptional, isNamed: name.startsWith("-"), type };
}

function attributesOf({ type = "", default: fallback, multiple, range, choices, choiceLabels }: Argument): string[] {
  const quote = type === "" || type === "string" ? '"' : "";
  const labelled = choices?.map((choice, index) => {
    const label = String(choiceLabels?.[index] ?? "");
    return label ? `${choice}(${label})` : choice;
  });
  return [
    type !== "" && type !== "none" && `Type: ${type}`,
    fallback !== undefined && `Default: ${quote}${fallback}${quote}`,
    multiple && "Multiple: yes",
    range && `Range: ${range.join("..")}`,
    labelled && `Choices: ${labelled.join(", ")}`,
  ].filter((line) => typeof line === "string");
}

/** Decides what the documentation says and in which order, and has a format write each piece. */
export class Layout {
  private output = "";

  constructor(
    private readonly format: DocFormat,
    private readonly style: Style,
  ) {}

  /** `family` holds the command, if it was declared itself, and its sub-commands. */
  document(command: string, family: readonly Procedure[], hasHeader: boolean): string {
    this.output = "";
    const summary = family.find(({ name }) => name === command)?.shortDescription;
    if (hasHeader) this.write("header", command, summary);
    this.write("begin");
    this.write("sectionTitle", "Name");
    this.write("name", `${command}${this.style === "C" ? "()" : ""}${summary === undefined ? "" : ` - ${summary}`}`);
    this.write("sectionTitle", "Synopsis");
    for (const procedure of family) this.write("synopsis", this.call(procedure));
    this.descriptions(family);
    this.examples(family);
    this.write("end");
    if (hasHeader) this.write("footer");
    return this.output;
  }

  private piece<Part extends keyof DocFormat>(part: Part, ...args: Parameters<Required<DocFormat>[Part]>): string {
    const method = this.format[part];
    const text: unknown = method ? Reflect.apply(method, this.format, args) : "";
    if (typeof text !== "string") throw new TepamError(`the format: "${part}" must return a string`);
    return text;
  }

  private write<Part extends keyof DocFormat>(part: Part, ...args: Parameters<Required<DocFormat>[Part]>): void {
    this.output += this.piece(part, ...args);
  }

  private call(procedure: Procedure): string {
    const name = this.format.commandString ? this.piece("commandString", procedure.name) : procedure.name;
    const args = argumentsOf(procedure).map((argument) => this.piece("argumentString", headOf(argument)));
    return this.style === "C" ? `${name}(${args.join(", ")})` : [name, ...args].join(" ");
  }

  private descriptions(family: readonly Procedure[]): void {
    const isShared = family.length > 1;
    if (isShared || family[0].description !== undefined) this.write("sectionTitle", "Description");
    for (const procedure of family) {
      if (isShared) this.write("subSectionTitle", `::${procedure.name}`);
      this.write("descriptionSynopsis", this.call(procedure));
      this.paragraphs(linesOf(procedure.description ?? ""));
      const args = argumentsOf(procedure);
      if (args.length === 0) continue;
      if (!isShared) this.write("sectionTitle", "Arguments");
      this.argumentList(args);
    }
  }

  private paragraphs(lines: readonly string[]): void {
    const isItem = (index: number): boolean => lines[index]?.startsWith("*") ?? false;
    for (const [index, line] of lines.entries()) {
      if (!isItem(index)) this.write("description", line);
      else {
        if (!isItem(index - 1)) this.write("descriptionListBegin");
        this.write("descriptionListItem", line.slice(1).trimStart());
        if (!isItem(index + 1)) this.write("descriptionListEnd");
      }
    }
  }

  private argumentList(args: readonly Argument[]): void {
    this.write("argumentListBegin");
    for (const argument of args) {
      this.write("argumentListItem", headOf(argument));
      this.write("argumentDetailBegin");
      if (argument.description?.trim()) this.write("argumentDescription", argument.description);
      for (const attribute of attributesOf(argument)) this.write("argumentAttribute", attribute);
      this.write("argumentDetailEnd");
    }
    this.write("argumentListEnd");
  }

  private examples(family: readonly Procedure[]): void {
    const withExample = family.filter(({ example }) => example !== undefined);
    if (withExample.length > 0) this.write("sectionTitle", "Example");
    for (const { name, example = "" } of withExample) {
      if (family.length > 1) this.write("subSectionTitle", `::${name}`);
      this.write("exampleBegin");
      for (const line of linesOf(example))
        this.write(line.startsWith("->") ? "exampleResultLine" : "exampleCommandLine", line);
      this.write("exampleEnd");
    }
  }
}
