/** An argument of a procedure. The fields are TEPAM's argument attributes. */
export interface Argument {
  /** With a leading `-` for a named argument. */
  name: string;
  description?: string;
  /** The type `none` makes it a flag. */
  type?: string;
  /** A default makes the argument optional. */
  default?: string | number | boolean;
  optional?: boolean;
  multiple?: boolean;
  choices?: readonly (string | number)[];
  choiceLabels?: readonly string[];
  /** The least and the greatest value. */
  range?: readonly (string | number)[];
}

/** What the documentation shows of a `tepam::procedure` declaration. */
export interface Procedure {
  /** With its namespace, and then the words of a sub-command: `"kiln::fire start"`. */
  name: string;
  shortDescription?: string;
  /** Each line is a paragraph, or a list item if it starts with `*`. */
  description?: string;
  /** Commands, one a line. A line that starts with `->` is a result. */
  example?: string;
  args?: readonly Argument[];
}

/** TEPAM's attributes that the documentation does not show, without their dash. */
export const UNSHOWN_PROCEDURE_ATTRIBUTES = [
  "auto_argument_name_completion",
  "category",
  "command_log",
  "interactive_display_format",
  "named_arguments_first",
  "return",
  "validatecommand",
  "validatecommand_error_text",
];
export const UNSHOWN_ARGUMENT_ATTRIBUTES = [
  "auxargs",
  "auxargs_commands",
  "mandatory",
  "validatecommand",
  "validatecommand_error_text",
  "widget",
];

/** TEPAM takes these entries of an argument list for comments. */
export function isComment(argumentName: string): boolean {
  return /^(?:-?$|#)/.test(argumentName);
}

export function withoutDash(argumentName: string): string {
  return argumentName.replace(/^-/, "");
}
