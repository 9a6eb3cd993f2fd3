import { escapeText, markupCommand } from "../syntax/quote.ts";

export const SKELETON_KINDS = ["package", "command", "widget", "class"] as const;
export type SkeletonKind = (typeof SKELETON_KINDS)[number];

/** `mark(command, suffix)` is the subject's name, marked up; `example(code)` puts the name for each NAME in the code. */
type Body = (mark: (command: string, suffix?: string) => string, example: (code: string) => string) => string;

const BODIES: Record<SkeletonKind, Body> = {
  package: (mark, example) => `The ${mark("package")} package does one thing well. Say what, and for whom.

[section Commands]
[list_begin definitions]
[call ${mark("cmd", "::run")} [arg input] [opt "[option -limit] [arg count]"]]
Say what the command does with [arg input], and what it returns.

[list_begin options]
[opt_def -limit [arg count]]
Say what the option changes. The default is [const 10].
[list_end]
[list_end]

[section Example]
${example("package require NAME\nNAME::run hello -limit 3")}`,

  command: (mark, example) => `[list_begin definitions]
[call ${mark("syscmd")} [opt [arg option]...] [arg file]]
Say what the program does with [arg file].
[list_end]

[section Options]
[list_begin options]
[opt_def -o [arg path]]
Say what the option changes.
[opt_def -help]
Prints a summary of the options.
[list_end]

[section {Exit status}]
[const 0] on success, and [const 1] on failure.

[section Example]
${example("NAME -o result.txt input.txt")}`,

  widget: (mark, example) => `[list_begin definitions]
[call ${mark("widget")} [arg pathName] [opt "[arg {option value}] ..."]]
Creates the widget and returns [arg pathName]. Say what it shows.
[list_end]

[section {Widget options}]
[list_begin tkoptions]
[tkoption_def -background background Background]
Say what the option changes.
[list_end]

[section {Widget command}]
[list_begin definitions]
[call [arg pathName] [method cget] [arg option]]
Returns the value of [arg option].
[call [arg pathName] [method configure] [opt "[arg {option value}] ..."]]
Changes the options that are given.
[list_end]

[section Bindings]
Say what the mouse and the keyboard do.

[section Example]
${example("package require NAME\nNAME .demo -background white\npack .demo")}`,

  class: (mark, example) => `Say what an object of the ${mark("class")} class stands for.

[section {Class command}]
[list_begin definitions]
[call ${mark("class")} [method new] [opt [arg value]]]
Creates an object and returns its name.
[list_end]

[section Methods]
[list_begin definitions]
[call [arg object] [method get]]
Say what the method does, and what it returns.
[call [arg object] [method destroy]]
Removes the object.
[list_end]

[section Example]
${example("package require NAME\nset object [NAME new 42]\nputs [$object get]")}`,
};

/** A first page for a package, a command, a widget or a class, valid for tcllib too. */
export function skeleton(subject: string, kind: SkeletonKind): string {
  // tcllib refuses a page's name with white space in it.
  const name = subject.trim().replace(/\s+/g, "_");
  const mark = (command: string, suffix = ""): string => markupCommand(command, name + suffix);
  const example = (code: string): string => {
    const text = `\n${code.split("NAME").join(name)}\n`;
    return /[{}\\]/.test(name) ? `[example_begin]${escapeText(text)}[example_end]` : `[example {${text}}]`;
  };
  const begin = markupCommand("manpage_begin", name, kind === "command" ? "1" : "n").replace(/\]$/, " [vset VERSION]]");
  const requirements = [
    "[require Tcl 8.6]",
    ...(kind === "widget" ? ["[require Tk 8.6]"] : []),
    mark("require").replace(/\]$/, " [opt [vset VERSION]]]"),
  ];
  return [
    "[comment {-*- tcl -*- doctools manpage}]",
    "[vset VERSION 0.1]",
    begin,
    mark("moddesc"),
    `[titledesc {What the ${kind} does, in one line}]`,
    mark("keywords"),
    ...(kind === "command" ? [] : requirements),
    "[description]",
    BODIES[kind](mark, example),
    "[manpage_end]\n",
  ].join("\n");
}
